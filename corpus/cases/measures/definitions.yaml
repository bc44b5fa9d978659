title: Defining units
cases:
  - id: each-definition-is-fresh
    title: Units of the same name in two modules are different units
    requirement: measures.definitions
    source: |
      module Land =
          [<Measure>] type mile
      module Sea =
          [<Measure>] type mile
      let voyage: int<Sea.mile> = 30<Land.mile> //~ error FS0001

  - id: static-members
    title: A unit can have static members
    requirement: measures.members
    source: |
      [<Measure>] type egg
      [<Measure>]
      type tray =
          static member Size = 30<egg/tray>
          static member Unpack(count: int<tray>) = count * tray.Size
      printfn "%d" (tray.Unpack 2<tray> / 1<egg>)
    stdout: |
      60

  - id: no-instance-members
    title: A unit cannot have instance members
    requirement: measures.members
    source: |
      [<Measure>]
      type tray =
          member _.Size = 30 //~ error FS0897

  - id: no-representation
    title: A unit cannot be a record
    requirement: measures.members
    source: |
      [<Measure>]
      type tray = { Size: int } //~ error FS0927 //~? error FS0940

  - id: no-type-parameters
    title: A unit cannot have a type parameter
    requirement: measures.definitions
    source: |
      [<Measure>] type per<'a> //~ error FS0928

  - id: no-unit-parameters
    title: An abbreviation of a unit cannot have a unit parameter
    requirement: measures.definitions
    source: |
      [<Measure>] type square<[<Measure>] 'u> = 'u^2 //~ error FS0928

  - id: abbreviations-expand
    title: Abbreviations expand through each other, under powers and in denominators
    requirement: measures.abbreviations
    source: |
      [<Measure>] type yard
      [<Measure>] type minute
      [<Measure>] type pace = yard / minute
      [<Measure>] type surge = pace / minute
      let x: int<yard^-1 minute^3> = 4<pace / surge^2>

  - id: abbreviation-is-expanded-whole
    title: Dividing by an abbreviation divides by all of it
    requirement: measures.abbreviations
    source: |
      [<Measure>] type a
      [<Measure>] type b
      [<Measure>] type c
      [<Measure>] type ab = a * b
      let x = 1<c / ab>
      let right: int<c / (a b)> = x
      let wrong: int<c / a * b> = x //~ error FS0001

  - id: forward-reference-in-a-group
    title: An abbreviation can name a unit that is defined later in its group
    requirement: measures.abbreviations
    source: |
      [<Measure>] type plot = rod^2
      and [<Measure>] rod
      let field: int<plot> = 4<rod> * 5<rod>
      printfn "%d" (int field)
    stdout: |
      20

  - id: cyclic-abbreviation
    title: An abbreviation cannot contain itself
    requirement: measures.abbreviations
    source: |
      [<Measure>] type beat
      [<Measure>] type tempo = beat / tempo //~ error FS0953
