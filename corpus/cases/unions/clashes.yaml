title: Names that clash
cases:
  - id: method-named-like-an-is-property
    title: A method clashes with an Is property even though it takes arguments
    requirement: unions.is-clash
    source: |
      type Tide =
          | Ebb //~| error FS0023
          | Flood
          member _.IsEbb(hour: int) = hour < 6 //~ error FS0023 //~? error

  - id: static-member-named-like-an-is-property
    title: A static member clashes with an Is property
    requirement: unions.is-clash
    source: |
      type Tide =
          | Ebb
          | Flood //~| error FS0023
          static member IsFlood = true //~ error FS0023 //~? error

  - id: later-part-named-like-an-is-property
    title: A member in a later part of the same type clashes with an Is property
    requirement: unions.is-clash
    source: |
      type Tide =
          | Ebb //~| error FS0023
          | Flood
      type Tide with
          member _.IsEbb = true //~ error FS0023 //~? error

  - id: near-misses
    title: Members whose names only resemble an Is property are ordinary members
    requirement: unions.is-clash
    source: |
      type Tide =
          | Ebb
          | Flood
          member _.IsEb = 1
          member _.IsEbbing = 2
          member _.isEbb = 3
          member _.IsTide = 4
      printfn "%d %d %d %d" Ebb.IsEb Ebb.IsEbbing Ebb.isEbb Ebb.IsTide
    stdout: |
      1 2 3 4

  - id: member-named-like-a-case
    title: A member may not have the name of a case
    requirement: unions.reserved-names
    source: |
      type Tide =
          | Ebb
          | Flood
          member _.Flood = 1 //~ error FS0023

  - id: member-named-like-a-constructor-method
    title: A member may not be named New and a case
    requirement: unions.reserved-names
    source: |
      type Tide =
          | Ebb of int
          | Flood
          static member NewEbb(depth: int) = Ebb depth //~ error FS0023

  - id: member-named-tag
    title: A member may not be named Tag
    requirement: unions.reserved-names
    source: |
      type Tide =
          | Ebb
          | Flood
          member _.Tag = "tide" //~ error FS0023

  - id: case-named-tags
    title: A case of a larger union may not be named Tags
    requirement: unions.reserved-names
    source: |
      type Field = Title | Tags //~ error FS1219

  - id: property-named-like-a-field-of-a-larger-union
    title: A property of a larger union may have the name of a field
    requirement: unions.reserved-names
    source: |
      type Tide =
          | Ebb of Metres: int
          | Flood of Metres: int
          member tide.Metres = match tide with Ebb metres -> -metres | Flood metres -> metres
      printfn "%d %d" (Ebb 2).Metres (Flood 3).Metres
    stdout: |
      -2 3

  - id: repeated-case
    title: Two cases of one union may not share a name
    requirement: unions.distinct-cases
    source: |
      type Tide = Ebb | Flood | Ebb of int //~ error FS0037

  - id: case-named-like-its-type
    title: A case of a larger union may share the name of its type
    requirement: unions.distinct-cases
    source: |
      type Group = Group of int list | Solo
      let size group = match group with Group members -> members.Length | Solo -> 1
      printfn "%d %d" (size (Group [ 1; 2 ])) (size Group.Solo)
    stdout: |
      2 1
