title: Units beside other features
cases:
  - id: loop-with-computed-bounds
    title: A loop and a comprehension run over a range whose ends and step are computed with units
    requirement: measures.ranges
    links: [https://github.com/dotnet/fsharp/issues/17025]
    source: |
      [<Measure>] type m
      [<Measure>] type s
      let length = 12<m>
      let print (n: int) = System.Console.WriteLine(string n)
      for mark in length / 4 .. 2<m / s> * 2<s> .. length - 1<m> do print (int mark)
      print (Array.sum [| for mark in length / 2 .. length / 4 .. length -> mark * mark |] / 1<m^2>)
    stdout: |
      3
      7
      11
      261

  - id: range-in-a-generic-function
    title: A function that is generic in its unit runs over a range
    requirement: measures.ranges
    source: |
      [<Measure>] type m
      let marks (step: int64<'u>) (last: int64<'u>) = [ for mark in 0L<_> .. step .. last -> mark ]
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (marks 2L<m> 5L<m> = [ 0L<m>; 2L<m>; 4L<m> ])
      show (marks -2L 5L = [])
    stdout: |
      true
      true

  - id: comprehension-over-wide-arrays
    title: An array comprehension maps arrays of 64-bit and 8-bit numbers with a unit
    requirement: measures.erased-values
    links: [https://github.com/dotnet/fsharp/issues/18066]
    source: |
      [<Measure>] type octet
      let twice (sizes: uint64<octet>[]) = [| for size in sizes -> size * 2UL |]
      let widen (sizes: byte<octet>[]) = [| for size in sizes -> int size |]
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (twice [| 1UL<octet>; 4294967296UL<octet> |] = [| 2UL<octet>; 8589934592UL<octet> |])
      show (widen [| 200uy<octet> |] = [| 200 |])
    stdout: |
      true
      true

  - id: arrays-start-at-zero
    title: A new array of numbers with a unit holds zeros of its primitive
    requirement: measures.erased-values
    source: |
      [<Measure>] type g
      let zeros () : 'T[] = Array.zeroCreate 1
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show ((Array.zeroCreate<int64<g>> 1).[0] + 1L<g> = 1L<g>)
      show ((Array.zeroCreate<decimal<g>> 1).[0] + 1m<g> = 1m<g>)
      show ((Array.zeroCreate<float32<g>> 1).[0] = 0.0f<g>)
    stdout: |
      true
      true
      true

  - id: generic-zero-in-a-closure
    title: A zero with an underscore can be bound locally and captured, in a function that is generic in its unit
    requirement: measures.anonymous
    links:
      - https://github.com/dotnet/fsharp/issues/366
      - https://github.com/dotnet/fsharp/issues/7605
    source: |
      [<Measure>] type g
      let clip (limit: float<'u>) masses =
          let zero = 0.0<_>
          List.map (fun mass -> if mass > limit then zero else mass + zero) masses
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (clip 5.0<g> [ 1.0<g>; 9.0<g> ] = [ 1.0<g>; 0.0<g> ])
    stdout: |
      true

  - id: local-value-with-a-free-unit
    title: A local union and a local struct whose unit nothing settles are ordinary values
    requirement: measures.generalization
    links:
      - https://github.com/dotnet/fsharp/issues/4189
      - https://github.com/dotnet/fsharp/issues/2373
    source: |
      type Series<[<Measure>] 'u> = Series of int<'u> list
      [<Struct>] type Mark<[<Measure>] 'u> = { At: int }
      let size (Series items: Series<_>) = items.Length
      let run () =
          let empty = Series []
          let mark = { At = 3 }
          size empty + mark.At
      let print (n: int) = System.Console.WriteLine(string n)
      print (run ())
    stdout: |
      3

  - id: member-constraint-on-a-type-with-a-unit
    title: List.sum finds the Zero and the addition of a record with a unit parameter
    requirement: measures.parameters
    source: |
      [<Measure>] type m
      type Offset<[<Measure>] 'u> =
          { By: int<'u> }
          static member Zero: Offset<'u> = { By = 0<_> }
          static member (+) (left: Offset<'u>, right: Offset<'u>) = { By = left.By + right.By }
      let print (n: int) = System.Console.WriteLine(string n)
      print ((List.sum [ { By = 2<m> }; { By = 3<m> } ]).By / 1<m>)
    stdout: |
      5

  - id: overloaded-operators-with-units
    title: An operator of a record is resolved by whether its operand is a number with a unit or a record
    requirement: measures.parameters
    source: |
      [<Measure>] type m
      [<Measure>] type s
      type Vector<[<Measure>] 'u> =
          { X: float<'u> }
          static member (*) (vector: Vector<'u>, factor: float<'v>) = { X = vector.X * factor }
          static member (*) (left: Vector<'u>, right: Vector<'v>) = left.X * right.X
      let inline times left right = left * right
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (times { X = 2.0<m / s> } 3.0<s> = { X = 6.0<m> })
      show (times { X = 2.0<m> } { X = 4.0<s> } = 8.0<m s>)
    stdout: |
      true
      true

  - id: active-pattern-with-a-unit
    title: An active pattern is generic in the unit of its parameter and its input
    requirement: measures.generalization
    source: |
      [<Measure>] type kg
      [<Measure>] type s
      let (|Over|_|) (limit: int<'u>) (value: int<'u>) = if value > limit then Some(value - limit) else None
      let print (n: int) = System.Console.WriteLine(string n)
      print (match 25<kg> with Over 20<kg> excess -> excess / 1<kg> | _ -> 0)
      print (match 3<s> with Over 5<s> excess -> excess / 1<s> | _ -> 0)
    stdout: |
      5
      0

  - id: generic-method-in-an-object-expression
    title: An object expression and a class implement a method that is generic in a unit
    requirement: measures.parameters
    source: |
      [<Measure>] type m
      type IScale =
          abstract Apply<[<Measure>] 'u> : int<'u> -> int<'u>
      type Triple() =
          interface IScale with
              member _.Apply size = size * 3
      let twice = { new IScale with member _.Apply size = size * 2 }
      let print (n: int) = System.Console.WriteLine(string n)
      print (twice.Apply((Triple() :> IScale).Apply 1<m>) / 1<m>)
    stdout: |
      6

  - id: units-in-a-recursive-module
    title: In a recursive module, units and unit parameters are used before they are declared
    requirement: measures.parameters
    source: |
      module rec Trips =
          let total (trip: Trip<km>) : int<km> = trip.Out + trip.Back.Length
          type Trip<[<Measure>] 'u> = { Out: int<'u>; Back: Leg<'u> }
          type Leg<[<Measure>] 'u> = { Length: int<'u> }
          [<Measure>] type km
      let print (n: int) = System.Console.WriteLine(string n)
      print (int (Trips.total { Out = 2<Trips.km>; Back = { Length = 3<Trips.km> } }))
    stdout: |
      5

  - id: units-in-computations
    title: Numbers with a unit live across the steps of a sequence and of an async, in generic code
    requirement: measures.erased-values
    source: |
      [<Measure>] type g
      let running (masses: decimal<'u> list) =
          seq {
              let mutable total = 0m<_>
              for mass in masses do
                  total <- total + mass
                  yield total
          }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      async {
          let! totals = async { return List.ofSeq (running [ 0.1m<g>; 0.2m<g> ]) } //~? warning FS0064
          show (totals = [ 0.1m<g>; 0.3m<g> ])
      }
      |> Async.StartImmediate
    stdout: |
      true

  - id: units-by-reference
    title: A field with a unit of a mutable struct is changed through a byref
    requirement: measures.erased-values
    source: |
      [<Measure>] type g
      [<Struct>] type Load<[<Measure>] 'u> = { mutable Mass: int64<'u> }
      let halve (mass: byref<int64<'u>>) = mass <- mass / 2L
      let run () =
          let mutable load = { Mass = 7L<g> }
          halve &load.Mass
          load.Mass = 3L<g>
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (run ())
    stdout: |
      true

  - id: checked-operators
    title: The checked operators keep units, and give the plain result when it fits
    requirement: measures.checked-arithmetic
    source: |
      open Checked
      [<Measure>] type m
      let area: int<m^2> = (3<m> + 4<m>) * (5<m> - 3<m>)
      let print (n: int) = System.Console.WriteLine(string n)
      print (-area / 1<m^2>)
    stdout: |
      -14

  - id: checked-overflow
    title: A checked sum of numbers with a unit throws when it overflows
    requirement: measures.checked-arithmetic
    source: |
      open Checked
      [<Measure>] type m
      let next (length: int<m>) = length + 1<m>
      let print (n: int) = System.Console.WriteLine(string n)
      print (int (next 2147483647<m>))
    throws: OverflowException

  - id: interpolated-with-a-unit
    title: An interpolated string takes numbers with a unit, with a format and without
    requirement: measures.printf
    source: |
      [<Measure>] type g
      let mass, total = 5<g>, 2.25<g>
      let say (text: string) = System.Console.WriteLine text
      say $"{mass} %d{mass} %03d{mass} %.2f{total} {7L<g>}"
    stdout: |
      5 5 005 2.25 7

  - id: methods-of-a-number-with-a-unit
    title: Equals, GetHashCode and CompareTo of a number with a unit are those of the plain number
    requirement: measures.interfaces
    source: |
      [<Measure>] type g
      let mass = 5L<g>
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (mass.Equals 5L<g>)
      show (mass.GetHashCode() = 5L.GetHashCode())
      show (2.50m<g>.Equals 2.5m<g>)
    stdout: |
      true
      true
      true

  - id: nullable-with-a-unit
    title: A Nullable holds a number with a unit
    requirement: measures.erased-values
    source: |
      [<Measure>] type g
      let mass (known: System.Nullable<int<g>>) = if known.HasValue then known.Value + 1<g> else 0<g>
      let print (n: int) = System.Console.WriteLine(string n)
      print (int (mass (System.Nullable 4<g>)))
      print (int (mass (System.Nullable())))
    stdout: |
      5
      0

  - id: sizeof-unit
    title: A number with a unit has the size of its primitive
    requirement: measures.erased-layout
    source: |
      [<Measure>] type g
      let print (n: int) = System.Console.WriteLine(string n)
      print sizeof<float<g>>
      print sizeof<int16<g>>
    stdout: |
      8
      2

  - id: unit-meets-the-constraints-of-its-primitive
    title: A number with a unit, and a struct of such numbers, is unmanaged
    requirement: measures.interfaces
    source: |
      [<Measure>] type g
      [<Struct>] type Load<[<Measure>] 'u> = { Mass: float<'u> }
      let keep<'T when 'T: unmanaged and 'T: struct> (value: 'T) = value
      let print (n: int) = System.Console.WriteLine(string n)
      print (int (keep 2<g>) + int (keep { Mass = 3.0<g> }).Mass)
    stdout: |
      5

  - id: units-in-a-quotation
    title: A quotation of arithmetic with units evaluates as the plain one does
    requirement: measures.erased-reflection
    source: |
      open Microsoft.FSharp.Linq.RuntimeHelpers
      [<Measure>] type m
      let area = <@ 2.0<m> * 3.0<m> + 1.0<m^2> @>
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (LeafExpressionConverter.EvaluateQuotation area = box 7.0)
    stdout: |
      true

  - id: entry-point-result
    title: The number that an entry point returns, less its unit, is the exit code
    requirement: measures.exit-code
    source: |
      [<Measure>] type fault
      [<EntryPoint>]
      let main _ = (1<fault> + 2<fault>) / 1<fault>
    exit: 3

  - id: entry-point-with-a-unit
    title: An entry point cannot return a number with a unit
    requirement: measures.exit-code
    source: |
      [<Measure>] type fault
      [<EntryPoint>]
      let main _ = 3<fault> //~ error FS0001
