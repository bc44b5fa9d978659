title: Units that are misplaced or misleading
cases:
  - id: anonymous-unit-becomes-one
    title: An underscore that can only be the unit 1 gets a warning
    requirement: measures.warnings
    source: |
      let grow (size: float<_>) = size + 1.0 //~ warning FS0464

  - id: product-after-a-slash
    title: Juxtaposition after a slash gets a warning unless it is in brackets
    requirement: measures.warnings
    source: |
      [<Measure>] type a
      [<Measure>] type b
      let unclear = 1<a / b a> //~ warning FS0632
      let clear = 1<a / (b a)>

  - id: type-test-loses-the-unit
    title: A type test and a downcast get a warning for the unit that they cannot check
    requirement: measures.warnings
    source: |
      [<Measure>] type g
      let test (value: obj) = value :? float<g> //~ warning FS1240
      let cast (value: obj) = value :?> float<g> //~ warning FS1240
      let rule (value: obj) = match value with :? list<int<g>> -> 1 | _ -> 0 //~ warning FS1240
      let plain (value: obj) = value :? float

  - id: generic-code-gets-no-warning
    title: Code that stays generic in its unit gets no warning
    requirement: measures.warnings
    absent: [FS0064, FS0464]
    source: |
      let grow (size: float<_>) = size + 0.0<_>
      let square (side: float<'u>) : float<'u^2> = side * side

  - id: other-operators
    title: An at sign is no operator on units
    requirement: measures.syntax
    source: |
      [<Measure>] type a
      let wrong = 1<(a @ 2)> //~ error FS0619

  - id: unit-as-a-prefix-argument
    title: A unit cannot stand before its type, as a type argument can
    requirement: measures.syntax
    source: |
      [<Measure>] type g
      let keep (mass: g float) = mass //~ error FS0706

  - id: unit-applied-to-arguments
    title: A unit cannot be applied to type arguments
    requirement: measures.sorts
    source: |
      [<Measure>] type g
      let keep (mass: float<g<int>>) = mass //~ error FS0707

  - id: nested-underscore
    title: An underscore must be the whole unit
    requirement: measures.anonymous
    source: |
      [<Measure>] type g
      let keep (mass: float<g * _>) = mass //~ error FS0714

  - id: extension-omits-the-attribute
    title: An extension of a type with a unit parameter must mark that parameter too
    requirement: measures.sorts
    links:
      - https://github.com/dotnet/fsharp/issues/7491
      - https://github.com/dotnet/fsharp/pull/18234
    source: |
      type Gauge<[<Measure>] 'u>(level: int<'u>) =
          member _.Level = level
      module Extras =
          type Gauge<'u> with //~ error FS3874
              member gauge.Twice = gauge.Level * 2

  - id: method-parameter-hides-the-unit
    title: A method's type parameter is no unit, though a unit parameter of its type has the same name
    requirement: measures.sorts
    links: [https://github.com/dotnet/fsharp/issues/10824]
    source: |
      type Id<[<Measure>] 'u> =
          { Number: int }
          static member Create<'u>(n: int) : Id<'u> = { Number = n } //~ error FS0702

  - id: extension-with-the-attribute
    title: An extension of a type with a unit parameter is generic in that unit
    requirement: measures.parameters
    source: |
      [<Measure>] type bar
      type Gauge<[<Measure>] 'u>(level: int<'u>) =
          member _.Level = level
      module Extras =
          type Gauge<[<Measure>] 'u> with
              member gauge.Squared = gauge.Level * gauge.Level
      open Extras
      let squared: int<bar^2> = (Gauge 3<bar>).Squared
      let print (n: int) = System.Console.WriteLine(string n)
      print (int squared)
    stdout: |
      9

  - id: module-named-as-a-type-with-a-unit
    title: A module can have the name of a type whose only parameter is a unit
    requirement: measures.parameters
    links: [https://github.com/dotnet/fsharp/issues/5558]
    source: |
      type Gauge<[<Measure>] 'u> = Gauge of int<'u>
      module Gauge =
          let level (Gauge level: Gauge<'u>) = level
      let print (n: int) = System.Console.WriteLine(string n)
      print (Gauge.level (Gauge 4))
    stdout: |
      4

  - id: cycle-of-two-abbreviations
    title: Two abbreviations cannot contain each other
    requirement: measures.abbreviations
    slow: true
    source: |
      [<Measure>] type up = down^2 //~ error FS0953
      and [<Measure>] down = up^3 //~| error FS0953
