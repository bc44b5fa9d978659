title: Literals with units
cases:
  - id: hex-float-with-unit
    title: A float that is written by its bits takes a unit
    requirement: measures.constants
    source: |
      [<Measure>] type g
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (0x3FF0000000000000LF<g> = 1.0<g>)
      show (0x3F800000lf<g> = 1.0f<g>)
    stdout: |
      true
      true

  - id: every-integer-suffix
    title: Each spelling of an integer suffix takes a unit
    requirement: measures.constants
    source: |
      [<Measure>] type g
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (5l<g> = 5<g>)
      show (5ul<g> = 5u<g>)
      show (5uL<g> = 5UL<g>)
      show (0b101uy<g> = 5uy<g>)
      show (0o17us<g> = 15us<g>)
      show (0x1_0L<g> = 16L<g>)
    stdout: |
      true
      true
      true
      true
      true
      true

  - id: top-bit-in-hexadecimal
    title: A hexadecimal constant with its top bit set is negative in a signed type, with a unit too
    requirement: measures.constants
    source: |
      [<Measure>] type g
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (0xFFy<g> = -1y<g>)
      show (0x8000s<g> = -32768s<g>)
      show (0xFFFFFFFF<g> = -1<g>)
      show (0xFFFFFFFFFFFFFFFFL<g> = -1L<g>)
      show (0xFFFFFFFFu<g> > 0u<g>)
    stdout: |
      true
      true
      true
      true
      true

  - id: every-fraction-suffix
    title: Each spelling of a float32 and of a decimal takes a unit
    requirement: measures.constants
    source: |
      [<Measure>] type g
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (3f<g> = 3.0F<g>)
      show (1.5e1f<g> = 15.f<g>)
      show (3M<g> = 3.0m<g>)
      show (1.5e2m<g> = 150m<g>)
      show (1_000.2_5m<g> = 1000.25m<g>)
    stdout: |
      true
      true
      true
      true
      true

  - id: negative-zero-and-scale
    title: A constant with a unit keeps the sign of its zero and the digits of its decimal
    requirement: measures.erased-values
    source: |
      [<Measure>] type g
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (1.0 / -0.0<g> < 0.0< / g>)
      show (79228162514264337593543950335m<g> - 79228162514264337593543950334m<g> = 1m<g>)
      show (0.0000000000000000000000000001m<g> > 0m<g>)
    stdout: |
      true
      true
      true

  - id: constant-ends-an-anonymous-record
    title: The bracket that closes a unit can touch the one that closes an anonymous record
    requirement: measures.constants
    language: ">=10.0"
    links:
      - https://github.com/dotnet/fsharp/issues/10629
      - https://github.com/dotnet/fsharp/pull/18543
    source: |
      [<Measure>] type g
      let parcel = {|Mass=5<g>|}
      let print (n: int) = System.Console.WriteLine(string n)
      print (int parcel.Mass)
    stdout: |
      5

  - id: type-ends-an-anonymous-record
    title: A type with a unit can touch the bracket that closes an anonymous record type
    requirement: measures.syntax
    language: ">=10.0"
    links: [https://github.com/dotnet/fsharp/pull/18543]
    source: |
      [<Measure>] type g
      let mass (parcel: {|Mass: int<g>|}) = parcel.Mass
      let heavy (parcel: struct {|Area: int<g^2>|}) = parcel.Area
      let print (n: int) = System.Console.WriteLine(string n)
      print (int (mass {| Mass = 5<g> |}))
    stdout: |
      5

  - id: constant-touches-other-brackets
    title: A constant with a unit can touch the bracket of an array, a list, a record and a tuple
    requirement: measures.constants
    source: |
      [<Measure>] type g
      type Parcel = {Mass:int<g>}
      let total = [|1<g>;2<g>|].[1] + [3<g>].Head + {Mass=4<g>}.Mass + fst (5<g>,6<g>)
      let print (n: int) = System.Console.WriteLine(string n)
      print (int total)
    stdout: |
      14

  - id: decimal-literal-with-a-unit
    title: A named decimal literal with a unit is a value and a pattern
    requirement: measures.named-literals
    links:
      - https://github.com/fsharp/fslang-design/blob/main/FSharp-10.0/FS-1148-allow-decimal-constants.md
      - https://github.com/dotnet/fsharp/issues/18956
    language: ">=10.0"
    source: |
      [<Measure>] type eur
      module Prices =
          [<Literal>]
          let Fare = 2.5m<eur>
      let kind price = match price with Prices.Fare -> "fare" | _ -> "other"
      let say (text: string) = System.Console.WriteLine text
      say (kind 2.50m<eur>)
      say (kind (Prices.Fare * 2m))
    stdout: |
      fare
      other

  - id: arithmetic-in-a-literal
    title: A literal that is computed from others has the unit that the operators give it
    requirement: measures.computed-literals
    source: |
      [<Measure>] type m
      [<Measure>] type s
      let [<Literal>] Distance = 12<m>
      let [<Literal>] Speed = Distance / 4<s>
      let [<Literal>] Further = Distance + 1<m>
      let kind (speed: int<m / s>) = match speed with Speed -> "usual" | _ -> "other"
      let say (text: string) = System.Console.WriteLine text
      say (kind 3<m / s>)
      let print (n: int) = System.Console.WriteLine(string n)
      print (Further / 1<m>)
    stdout: |
      usual
      13

  - id: literal-checks-its-unit
    title: A named literal is neither a value nor a pattern at another unit
    requirement: measures.named-literals
    links: [https://github.com/dotnet/fsharp/issues/6929]
    source: |
      [<Measure>] type m
      [<Measure>] type s
      let [<Literal>] Distance = 12.0<m>
      let time: float<s> = Distance //~ error FS0001
      let far (time: float<s>) = match time with Distance -> true | _ -> false //~ error FS0001

  - id: literal-takes-no-unit
    title: A unit cannot be put on the name of a literal, as it can on a constant
    requirement: measures.literal-arguments
    links: [https://github.com/dotnet/fsharp/issues/6929]
    source: |
      [<Measure>] type rad
      let [<Literal>] Half = 3.14
      let angle = Half<rad> //~ error

  - id: default-parameter-with-a-unit
    title: A constant with a unit is the default of an optional parameter
    requirement: measures.named-literals
    links:
      - https://github.com/fsharp/fslang-design/blob/main/FSharp-4.1/FS-1027-complete-optional-defaultparametervalue.md
    source: |
      open System.Runtime.InteropServices
      [<Measure>] type ms
      type Timer =
          static member Wait([<Optional; DefaultParameterValue(250<ms>)>] time: int<ms>) = time * 2
          static member Sleep(?time: int<ms>) = defaultArg time 100<ms>
      let print (n: int) = System.Console.WriteLine(string n)
      print (int (Timer.Wait()))
      print (int (Timer.Wait 1<ms>))
      print (int (Timer.Sleep()))
    stdout: |
      500
      2
      100

  - id: attribute-argument-with-a-unit
    title: A constant with a unit is the argument of an attribute, and is read back as the plain number
    requirement: measures.erased-reflection
    source: |
      [<Measure>] type ms
      type LimitAttribute(time: int<ms>) =
          inherit System.Attribute()
          member _.Time = time
      [<Limit(250<ms>)>]
      type Job() = class end
      let print (n: int) = System.Console.WriteLine(string n)
      print (int (typeof<Job>.GetCustomAttributes(typeof<LimitAttribute>, false).[0] :?> LimitAttribute).Time)
    stdout: |
      250
