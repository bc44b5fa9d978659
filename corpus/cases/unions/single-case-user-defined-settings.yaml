title: A declared Is member of an only case, in other declarations and across boundaries
cases:
  - id: generic-union
    title: A generic union may declare the property
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Bag<'T> =
          | Full of 'T list
          member bag.IsFull = match bag with Full items -> not items.IsEmpty
      printfn "%b %b" (Full [ 1 ]).IsFull (Full ([]: string list)).IsFull
    stdout: |
      true false

  - id: case-without-a-bar
    title: A union that is one unknown name may declare the property
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Marker = Present with member _.IsPresent = false
      printfn "%b" Present.IsPresent
    stdout: |
      false

  - id: before-its-definition
    title: In a recursive module the declared property can be read above its definition
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      module rec Shop =
          let sells (stock: Stock) : bool = stock.IsAvailable
          type Stock =
              | Available of int
              member stock.IsAvailable: bool = match stock with Available count -> count > 0
      printfn "%b %b" (Shop.sells (Shop.Available 1)) (Shop.sells (Shop.Available 0))
    stdout: |
      true false

  - id: body-runs-each-time
    title: The body of the declared property runs at each reading, also where the result is dropped
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Bell =
          | Rung
          member _.IsRung =
              printfn "asked"
              true
      Rung.IsRung |> ignore
      for bell in seq { if Rung.IsRung then yield Rung } do printfn "%b" bell.IsRung
    stdout: |
      asked
      asked
      asked
      true

  - id: with-a-setter
    title: The declared property may have a setter
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Lamp =
          | On of bool ref
          member lamp.IsOn
              with get () = match lamp with On cell -> cell.Value
              and set on = match lamp with On cell -> cell.Value <- on
      let lamp = On (ref true)
      lamp.IsOn <- false
      printfn "%b" lamp.IsOn
    stdout: |
      false

  - id: overloads
    title: Several methods may share the name
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Limit =
          | Above of int
          member limit.IsAbove(other: int) = match limit with Above bound -> bound > other
          member limit.IsAbove(other: string) = limit.IsAbove other.Length
      printfn "%b %b" ((Above 2).IsAbove 1) ((Above 2).IsAbove "abc")
    stdout: |
      true false

  - id: private-property
    title: A declared property that is private stays private, though the case is public
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Stock =
          | Available of int
          member private _.IsAvailable = true
      let ready = (Available 1).IsAvailable //~ error FS0491

  - id: only-the-small-union-of-a-group
    title: In one recursive group the union of one case may declare the name, and the larger may not
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Folder =
          | Folder of Entry list
          member _.IsFolder = true
      and Entry =
          | File //~| error FS0023
          | Nested of Folder
          member _.IsFile = true //~ error FS0023 //~? error

  - id: twice-is-still-an-error
    title: The property cannot be declared twice
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Stock =
          | Available of int
          member _.IsAvailable = true //~| error
          member _.IsAvailable = false //~ error

  - id: behind-a-signature
    title: A signature may declare the property beside the case
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    files:
      Shop.fsi: |
        module Shop
        type Stock =
            | Available of int
            member IsAvailable: bool
      Shop.fs: |
        module Shop
        type Stock =
            | Available of int
            member stock.IsAvailable = match stock with Available count -> count > 0
    source: |
      printfn "%b %b" (Shop.Available 1).IsAvailable (Shop.Available 0).IsAvailable
    stdout: |
      true false

  - id: left-out-of-a-signature
    title: A signature that shows the case but not the property hides the property
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    files:
      Shop.fsi: |
        module Shop
        type Stock = Available of int
      Shop.fs: |
        module Shop
        type Stock =
            | Available of int
            member _.IsAvailable = true
    source: |
      let ready = (Shop.Available 1).IsAvailable //~ error FS0039

  - id: promised-by-a-signature
    title: A signature that declares the property needs an implementation of it
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    files:
      Shop.fsi: |
        module Shop
        type Stock =
            | Available of int
            member IsAvailable: bool //~| error FS0193
      Shop.fs: |
        module Shop //~ error FS0193
        type Stock = Available of int //~| error FS0193
    source: |
      printfn "%b" (Shop.Available 1).IsAvailable

  - id: from-a-library
    title: A program gets what the body in a library computes, itself and through an inline function
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    library:
      Shop.fs: |
        module Shop
        [<Struct>]
        type Stock =
            | Available of count: int
            member stock.IsAvailable = match stock with Available count -> count > 0
        let inline sells (stock: Stock) = stock.IsAvailable
    source: |
      let none, some = Shop.Available 0, Shop.Available 2
      printfn "%b %b %b %b" none.IsAvailable some.IsAvailable (Shop.sells none) (Shop.sells some)
    stdout: |
      false true false true
