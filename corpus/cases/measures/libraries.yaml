title: Units across files and assemblies
cases:
  - id: units-from-a-library
    title: Abbreviations and fractional powers are read from a library exactly
    requirement: measures.equivalence
    library:
      Units.fs: |
        module Units
        [<Measure>] type V
        [<Measure>] type Hz
        [<Measure>] type noise = V / Hz^(1/2)
        let floor = 3.0<noise>
    source: |
      open Units
      let power: float<V^2 / Hz> = floor * floor
      let level: float<V> = floor * sqrt 4.0<Hz>
      let print (n: int) = System.Console.WriteLine(string n)
      print (int power)
      print (int level)
    stdout: |
      9
      6

  - id: library-checks-its-units
    title: The functions, fields and cases of a library reject a number of another unit
    requirement: measures.parameters
    library:
      Motion.fs: |
        module Motion
        [<Measure>] type m
        [<Measure>] type s
        type Trip = { Length: float<m> }
        type Wait<[<Measure>] 'u> = Wait of float<'u> * float<'u>
        let square (side: float<'u>) = side * side
    source: |
      open Motion
      let trip = { Length = 1.0<s> } //~ error FS0001
      let wait = Wait(1.0<s>, 1.0<m>) //~ error FS0001
      let area: float<m> = square 1.0<m> //~ error FS0001

  - id: same-name-in-a-library
    title: A unit of the program is not the unit of the same name in a library
    requirement: measures.definitions
    library:
      Units.fs: |
        module Units
        [<Measure>] type m
        let one = 1<m>
    source: |
      [<Measure>] type m
      let two = Units.one + 1<m> //~ error FS0001

  - id: generic-types-from-a-library
    title: A struct, a union and a class of a library take the units of the program
    requirement: measures.parameters
    library:
      Shapes.fs: |
        module Shapes
        [<Struct>] type Side<[<Measure>] 'u> = { Size: int<'u> }
        type Shape<[<Measure>] 'u, 'Tag> = Square of Side<'u> * 'Tag | Dot
        type Ruler<[<Measure>] 'u>(step: int<'u>) =
            member _.Per<[<Measure>] 'v>(time: int<'v>) = step / time
        let area (shape: Shape<'u, 'Tag>) = match shape with Square(side, _) -> side.Size * side.Size | Dot -> 0<_>
    source: |
      open Shapes
      [<Measure>] type cm
      [<Measure>] type s
      let print (n: int) = System.Console.WriteLine(string n)
      print (area (Square({ Size = 3<cm> }, "a")) / 1<cm^2>)
      print ((Ruler 8<cm>).Per 2<s> / 1<cm / s>)
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Square({ Size = 3<cm> }, "a") < Square({ Size = 10<cm> }, "a"))
    stdout: |
      9
      4
      true

  - id: inline-functions-from-a-library
    title: The inline functions of a library compute with the units and the primitives of the program
    requirement: measures.generalization
    library:
      Maths.fs: |
        module Maths
        let inline ratio top bottom = top / bottom
        let inline total items = List.fold (+) LanguagePrimitives.GenericZero items
        let inline norm (x: float<'u>) (y: float<'u>) = sqrt (x * x + y * y)
    source: |
      [<Measure>] type m
      [<Measure>] type s
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Maths.ratio 7L<m> 2L<s> = 3L<m / s>)
      show (Maths.total [ 0.1m<m>; 0.2m<m> ] = 0.3m<m>)
      show (Maths.norm 3.0<m> 4.0<m> = 5.0<m>)
    stdout: |
      true
      true
      true

  - id: literals-from-a-library
    title: The literals of a library keep their units, as values and as patterns
    requirement: measures.computed-literals
    library:
      Limits.fs: |
        module Limits
        [<Measure>] type kg
        let [<Literal>] Heavy = 20L<kg>
        let [<Literal>] Light = 0.5<kg>
    source: |
      open Limits
      let [<Literal>] Twice = Heavy * 2L
      let say (text: string) = System.Console.WriteLine text
      say (match 40L<kg> with Heavy -> "heavy" | Twice -> "twice" | _ -> "other")
      say (match 1.0<kg> / 2.0 with Light -> "light" | _ -> "other")
    stdout: |
      twice
      light

  - id: decimal-literal-from-a-library
    title: A decimal literal of a library keeps its unit and its value
    requirement: measures.named-literals
    links: [https://github.com/fsharp/fslang-design/blob/main/FSharp-10.0/FS-1148-allow-decimal-constants.md]
    language: ">=10.0"
    library:
      Prices.fs: |
        module Prices
        [<Measure>] type eur
        let [<Literal>] Fare = 2.5m<eur>
    source: |
      open Prices
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Fare * 2m = 5m<eur>)
      let say (text: string) = System.Console.WriteLine text
      say (match 2.5m<eur> with Fare -> "fare" | _ -> "other")
    stdout: |
      true
      fare

  - id: members-of-a-unit-from-an-earlier-file
    title: The static members of a unit in a namespace are called from a later file
    requirement: measures.members
    files:
      Units.fs: |
        namespace Units
        [<Measure>] type m
        [<Measure>]
        type km =
            static member InMetres(length: int<km>) = length * 1000<m / km>
    source: |
      open Units
      let print (n: int) = System.Console.WriteLine(string n)
      print (km.InMetres 2<km> / 1<m>)
    stdout: |
      2000
