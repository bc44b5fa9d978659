title: Units in signature files
cases:
  - id: units-in-a-signature
    title: A signature shows units, abbreviations and generic functions, each up to the laws of units
    requirement: measures.signatures
    files:
      Motion.fsi: |
        module Motion
        [<Measure>] type m
        [<Measure>] type s
        [<Measure>] type speed = m / s
        val travel: int<speed> -> int<s> -> int<m>
        val square: int<'u> -> int<'u^2>
      Motion.fs: |
        module Motion
        [<Measure>] type m
        [<Measure>] type s
        [<Measure>] type speed = s^-1 m
        let travel (speed: int<m / s>) (time: int<s>) = speed * time
        let square (side: int<_>) = side * side
    source: |
      open Motion
      let area: int<m^2> = square (travel 2<speed> 3<s>)
      let print (n: int) = System.Console.WriteLine(string n)
      print (int area)
    stdout: |
      36

  - id: value-of-another-unit
    title: A value must have the unit that its signature gives it
    requirement: measures.signatures
    files:
      Motion.fsi: |
        module Motion
        [<Measure>] type m
        val area: float<m^2> //~| error FS0034
      Motion.fs: |
        module Motion
        [<Measure>] type m
        let area = 2.0<m> //~ error FS0034
    source: |
      ()

  - id: less-generic-than-its-signature
    title: A function of plain numbers does not meet a signature that is generic in the unit
    requirement: measures.signatures
    files:
      Maths.fsi: |
        module Maths
        val half: float<'u> -> float<'u> //~| error FS0034
      Maths.fs: |
        module Maths
        let half (size: float) = size / 2.0 //~ error FS0034
    source: |
      ()

  - id: abbreviation-differs
    title: An abbreviation must be the same unit in the signature and the implementation
    requirement: measures.signatures
    files:
      Motion.fsi: |
        module Motion
        [<Measure>] type m
        [<Measure>] type area = m^2 //~| error FS0318
      Motion.fs: |
        module Motion
        [<Measure>] type m
        [<Measure>] type area = m^3 //~ error FS0318
    source: |
      ()

  - id: abbreviation-cannot-be-hidden
    title: A signature cannot show an abbreviation as a fresh unit
    requirement: measures.signatures
    files:
      Motion.fsi: |
        module Motion
        [<Measure>] type m
        [<Measure>] type area //~| error FS0296
      Motion.fs: |
        module Motion
        [<Measure>] type m
        [<Measure>] type area = m^2 //~ error FS0296
    source: |
      ()

  - id: parameter-of-another-sort
    title: A unit parameter in a signature must be a unit parameter in the implementation
    requirement: measures.signatures
    files:
      Tags.fsi: |
        module Tags
        val count<[<Measure>] 'u> : int -> int //~| error FS0034
      Tags.fs: |
        module Tags
        let count<'u> (n: int) = n //~ error FS0034
    source: |
      ()

  - id: hidden-type-with-a-unit
    title: A type whose representation a signature hides still tells its units apart
    requirement: measures.signatures
    files:
      Gauges.fsi: |
        module Gauges
        type Gauge<[<Measure>] 'u>
        val make: int<'u> -> Gauge<'u>
        val read: Gauge<'u> -> int<'u>
      Gauges.fs: |
        module Gauges
        type Gauge<[<Measure>] 'u> = Gauge of int<'u>
        let make (level: int<'u>) = Gauge level
        let read (Gauge level: Gauge<'u>) = level
    source: |
      [<Measure>] type bar
      let fine: int<bar> = Gauges.read (Gauges.make 2<bar>)
      let wrong: int = Gauges.read (Gauges.make 2<bar>) //~ error FS0001

  - id: literal-in-a-signature
    title: A literal with a unit in a signature is a pattern in a later file
    requirement: measures.signatures
    files:
      Limits.fsi: |
        module Limits
        [<Measure>] type kg
        [<Literal>]
        val Heavy: int<kg> = 20<kg>
      Limits.fs: |
        module Limits
        [<Measure>] type kg
        [<Literal>]
        let Heavy = 20<kg>
    source: |
      open Limits
      let say (text: string) = System.Console.WriteLine text
      say (match 10<kg> * 2 with Heavy -> "heavy" | _ -> "other")
    stdout: |
      heavy
