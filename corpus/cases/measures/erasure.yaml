title: Units at run time
cases:
  - id: boxed-value-is-the-primitive
    title: A boxed number with a unit is the plain primitive
    requirement: measures.erased-casts
    source: |
      [<Measure>] type cm
      let boxed = box 7<cm>
      printfn "%b %b %d" (boxed :? int) (boxed :? string) (unbox<int> boxed)
    stdout: |
      true false 7

  - id: unbox-to-another-unit
    title: A cast can give a number any unit, since none is there to check
    requirement: measures.erased-casts
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      let time: float<s> = unbox (box 7.0<cm>)
      let count = box 8L :?> int64<cm> //~? warning FS1240
      printfn "%d %d" (int time) count
    stdout: |
      7 8

  - id: type-test-ignores-the-unit
    title: A type test for a number with a unit succeeds on any unit
    requirement: measures.erased-casts
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      let kind (value: obj) =
          match value with
          | :? int<s> as time -> int time //~? warning FS1240
          | _ -> -1
      printfn "%d %d" (kind 7<cm>) (kind "seven")
    stdout: |
      7 -1

  - id: cast-of-a-generic-record
    title: A record is cast to itself at another unit without being copied
    requirement: measures.erased-casts
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      type Span<[<Measure>] 'u> = { Width: int<'u> }
      let length = { Width = 4<cm> }
      let time = box length :?> Span<s> //~? warning FS1240
      printfn "%d %b" time.Width (obj.ReferenceEquals(length, time))
    stdout: |
      4 true

  - id: boxed-values-equal-across-units
    title: Boxed numbers that differ only in their unit are equal and hash alike
    requirement: measures.erased-values
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      printfn "%b %b %b" (box 5<cm> = box 5<s>) (box 5L<cm> = box 5L) (box 5<cm> = box 6<cm>)
      printfn "%b %b" (hash 5L<cm> = hash 5L) (hash 2.5m<cm> = hash 2.5m<s>)
    stdout: |
      true true false
      true true

  - id: default-is-zero
    title: The default of a number with a unit is the zero of its primitive
    requirement: measures.erased-values
    source: |
      [<Measure>] type cm
      let ints: int<cm>[] = Array.zeroCreate 1
      let longs: int64<cm>[] = Array.zeroCreate 1
      printfn "%d %d %b" (ints.[0] + 1<cm>) (longs.[0] + 1L<cm>) (Unchecked.defaultof<decimal<cm>> = 0m<cm>)
    stdout: |
      1 1 true

  - id: structural-comparison-of-fields
    title: A record with a unit parameter has structural equality and order
    requirement: measures.erased-values
    source: |
      [<Measure>] type cm
      type Size<[<Measure>] 'u> = { Width: int64<'u>; Depth: decimal<'u> }
      let small = { Width = 2L<cm>; Depth = 9m<cm> }
      printfn "%b %b" (small = { small with Depth = 9.0m<cm> }) (small < { small with Depth = 10m<cm> })
    stdout: |
      true true

  - id: typeof-ignores-the-unit
    title: typeof a number with a unit is typeof the primitive
    requirement: measures.erased-reflection
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      printfn "%b %b" (typeof<float<cm/s>> = typeof<float>) (typeof<int<cm>> = typeof<float<cm>>)
      printfn "%s %s" typeof<int64<cm>>.FullName typeof<decimal<s>>.FullName
    stdout: |
      true false
      System.Int64 System.Decimal

  - id: typeof-erases-inside-arguments
    title: Units are erased inside the arguments of another type
    requirement: measures.erased-reflection
    source: |
      [<Measure>] type cm
      printfn "%b" (typeof<int<cm> list> = typeof<int list>)
    stdout: |
      true

  - id: unit-parameter-is-no-type-parameter
    title: A type with only unit parameters is one non-generic type at run time
    requirement: measures.erased-reflection
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      type Span<[<Measure>] 'u> = { Width: int<'u> }
      printfn "%b %b" (typeof<Span<cm>> = typeof<Span<s>>) typeof<Span<cm>>.IsGenericType
    stdout: |
      true false

  - id: field-type-is-erased
    title: Reflection gives a field with a unit the plain type
    requirement: measures.erased-reflection
    source: |
      open Microsoft.FSharp.Reflection
      [<Measure>] type cm
      type Plank = { Length: float<cm> }
      printfn "%s" (FSharpType.GetRecordFields typeof<Plank>).[0].PropertyType.FullName
    stdout: |
      System.Double

  - id: overloads-differing-by-unit
    title: Two methods cannot differ only in a unit
    requirement: measures.erased-members
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      type Log() =
          static member Write(x: int<cm>) = 1 //~ error FS0438
          static member Write(x: int<s>) = 2 //~| error FS0438

  - id: overloads-differing-by-primitive
    title: Methods that differ in the primitive are overloads, whatever their units
    requirement: measures.erased-members
    source: |
      [<Measure>] type cm
      type Log() =
          static member Write(_: int<cm>) = "int"
          static member Write(_: float<cm>) = "float"
      printfn "%s %s" (Log.Write 1<cm>) (Log.Write 1.0<cm>)
    stdout: |
      int float

  - id: interface-twice-by-unit
    title: A class cannot implement one interface at two types that differ only in a unit
    requirement: measures.erased-members
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      type IRead<'a> =
          abstract Read: unit -> 'a
      type Gauge() = //~| error FS0362
          interface IRead<int<cm>> with member _.Read() = 1<cm> //~| error FS0362
          interface IRead<int<s>> with member _.Read() = 2<s> //~ error FS0362

  - id: statics-are-shared-across-units
    title: A type with a unit parameter has one set of static fields for all units
    requirement: measures.erased-members
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      type Counter<[<Measure>] 'u>() =
          static let mutable count = 0
          static member Next() =
              count <- count + 1
              count
      let first = Counter<cm>.Next()
      printfn "%d %d" first (Counter<s>.Next())
    stdout: |
      1 2
