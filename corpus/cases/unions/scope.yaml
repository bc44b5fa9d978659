title: Finding a case by its name
cases:
  - id: later-union-shadows
    title: A bare name means the latest case of that name, and the type's name reaches the earlier one
    requirement: unions.case-scope
    source: |
      type Door = Open | Shut
      type Shop = Closed | Open
      let shop: Shop = Open
      let door: Door = Door.Open
      printfn "%b %b" (shop = Shop.Open) (door = Shut)
    stdout: |
      true false

  - id: annotation-does-not-pick-a-case
    title: An expected type does not bring back a shadowed case
    requirement: unions.case-scope
    source: |
      type Door = Open | Shut
      type Shop = Closed | Open
      let door: Door = Open //~ error FS0001

  - id: needs-its-module
    title: A case is not in scope outside a module that has not been opened
    requirement: unions.case-scope
    source: |
      module Doors =
          type Door = Ajar | Shut
      let door = Ajar //~ error FS0039

  - id: every-path
    title: A case can be reached through its module, its type, both or an abbreviation
    requirement: unions.case-scope
    source: |
      module Doors =
          type Door = Ajar of int | Shut
      type Gate = Doors.Door
      let first = Doors.Ajar 1
      let second = Doors.Door.Ajar 1
      open Doors
      printfn "%b %b %b" (first = second) (first = Door.Ajar 1) (Gate.Ajar 1 = Ajar 1)
    stdout: |
      true true true

  - id: open-type
    title: Opening a union type brings its cases into scope
    requirement: unions.case-scope
    source: |
      module Doors =
          type Door = Ajar of int | Shut
      open type Doors.Door
      printfn "%d" (match Ajar 5 with Ajar width -> width | Shut -> 0)
    stdout: |
      5

  - id: shadows-a-core-case
    title: A case may shadow one of FSharp.Core, which its type's name still reaches
    requirement: unions.case-scope
    source: |
      type Filter = None | Some of string
      let filter: Filter = Some "new"
      let count: int option = Option.Some 2
      printfn "%b %d" (filter = None) (Option.defaultValue 0 count)
    stdout: |
      false 2

  - id: qualified-use
    title: Under RequireQualifiedAccess the type's name reaches a case in expressions and patterns
    requirement: unions.qualified-access
    source: |
      [<RequireQualifiedAccess>]
      type Door = Ajar of int | Shut
      let gap door = match door with Door.Ajar width -> width | Door.Shut -> 0
      printfn "%d %d" (gap (Door.Ajar 5)) (gap Door.Shut)
    stdout: |
      5 0

  - id: bare-expression
    title: Under RequireQualifiedAccess a bare case name is no expression
    requirement: unions.qualified-access
    source: |
      [<RequireQualifiedAccess>]
      type Door = Ajar of int | Shut
      let door: Door = Shut //~ error FS0039

  - id: module-name-is-not-enough
    title: Under RequireQualifiedAccess the module's name alone does not reach a case
    requirement: unions.qualified-access
    source: |
      module Doors =
          [<RequireQualifiedAccess>]
          type Door = Ajar of int | Shut
      let door = Doors.Shut //~ error FS0035

  - id: qualified-cases-shadow-nothing
    title: Under RequireQualifiedAccess a case hides no earlier case of its name
    requirement: unions.qualified-access
    source: |
      [<RequireQualifiedAccess>]
      type Level = Error | Ok
      let result: Result<int, string> = Error "lost"
      printfn "%s" (match result with Ok _ -> "ok" | Error reason -> reason)
    stdout: |
      lost
