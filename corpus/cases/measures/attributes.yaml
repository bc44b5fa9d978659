title: Attributes on units
cases:
  - id: obsolete-unit-warns
    title: Each use of an obsolete unit gets the warning
    requirement: measures.attributes
    links: [https://github.com/dotnet/fsharp/issues/18181]
    source: |
      [<Measure; System.Obsolete("retired")>]
      type league
      [<Measure>] type day
      [<Measure>] type pace = league / day //~ warning FS0044
      let trip = 7<league> //~ warning FS0044
      let print (n: int) = System.Console.WriteLine(string n)
      print (int trip)
    stdout: |
      7

  - id: obsolete-unit-that-is-not-used
    title: The declaration of an obsolete unit gets no warning, and neither does a unit that hides it
    requirement: measures.attributes
    absent: [FS0044]
    source: |
      module Old =
          [<Measure; System.Obsolete("retired")>]
          type mile
      open Old
      [<Measure>] type mile
      let trip = 7<mile>

  - id: obsolete-unit-in-a-compound
    title: An obsolete unit is warned of under a power, after a slash, in a product and in brackets
    requirement: measures.attributes
    source: |
      [<Measure; System.Obsolete("retired")>]
      type league
      [<Measure>] type day
      let area = 1<league^2> //~ warning FS0044
      let pace = 1<day / league> //~ warning FS0044
      let rate = 1< / league> //~ warning FS0044
      let toil = 1<day * league> //~ warning FS0044
      let mixed = 1<day (league day)> //~ warning FS0044

  - id: obsolete-unit-in-a-type
    title: An obsolete unit is warned of in an annotation, a field and a type argument
    requirement: measures.attributes
    source: |
      [<Measure; System.Obsolete("retired")>]
      type league
      let keep (trip: float<league>) = trip //~ warning FS0044
      type Leg = { Area: float<league^2> } //~ warning FS0044
      let one = LanguagePrimitives.Int32WithMeasure<league> 1 //~ warning FS0044

  - id: obsolete-unit-in-a-pattern
    title: An obsolete unit is warned of in a constant pattern
    requirement: measures.attributes
    source: |
      [<Measure; System.Obsolete("retired")>]
      type league
      let isOne trip = match trip with 1<league> -> true | _ -> false //~ warning FS0044

  - id: obsolete-unit-as-an-error
    title: A constant with a unit that is obsolete as an error is rejected
    requirement: measures.attributes
    source: |
      [<Measure; System.Obsolete("retired", true)>]
      type league
      let trip = 7.0<league> //~ error FS0101

  - id: obsolete-abbreviation
    title: An obsolete abbreviation is warned of, and the unit that it stands for is not
    requirement: measures.attributes
    source: |
      [<Measure>] type km
      [<Measure; System.Obsolete("use km")>]
      type klick = km
      let old = 1<klick> //~ warning FS0044
      let sum = old + 1<km>

  - id: obsolete-unit-from-a-library
    title: An obsolete unit of a library is warned of in a constant
    requirement: measures.attributes
    library:
      Units.fs: |
        module Units
        [<Measure; System.Obsolete("retired")>]
        type league
    source: |
      let trip = 7<Units.league> //~ warning FS0044

  - id: unit-with-a-compiler-message
    title: A constant with a unit that has a compiler message gets that warning
    requirement: measures.attributes
    source: |
      [<Measure; CompilerMessage("internal", 9001)>]
      type tick
      let time = 1<tick> //~ warning FS9001

  - id: attribute-by-its-full-name
    title: The Measure attribute can be written by its full name, and after the keyword
    requirement: measures.definitions
    source: |
      [<Microsoft.FSharp.Core.MeasureAttribute>] type g
      type [<Measure>] ml
      and [<Measure>] density = g / ml
      let mass: int<g> = 2<density> * 3<ml>
      let print (n: int) = System.Console.WriteLine(string n)
      print (int mass)
    stdout: |
      6

  - id: no-constructor
    title: A unit cannot have a constructor
    requirement: measures.members
    source: |
      [<Measure>]
      type g =
          new() = { } //~ error FS0904

  - id: private-unit
    title: A private unit is used inside its module, and cannot be named outside
    requirement: measures.definitions
    links: [https://github.com/fsharp/fslang-spec/blob/main/spec/namespaces-and-modules.md#accessibility-annotations]
    source: |
      module Scale =
          [<Measure>] type private tick
          let double n = int (n * 2<tick>)
      let one = 1<Scale.tick> //~ error
      let size (count: int<Scale.tick>) = int count //~ error
