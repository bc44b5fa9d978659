title: The proposal that leaves the Is name of an only case to the programmer
cases:
  - id: body-decides
    title: The declared property gives what its body computes, which may be false
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Stock =
          | Available of int
          member stock.IsAvailable = match stock with Available count -> count > 0
      printfn "%b %b" (Available 3).IsAvailable (Available 0).IsAvailable
    stdout: |
      true false

  - id: any-type
    title: The declared property need not be a bool
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Answer =
          | Final
          member _.IsFinal = "perhaps"
      printfn "%s" Final.IsFinal
    stdout: |
      perhaps

  - id: method
    title: A method may take the name
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Limit =
          | Above of int
          member limit.IsAbove(other: int) = match limit with Above bound -> bound > other
      printfn "%b %b" ((Above 5).IsAbove 4) ((Above 5).IsAbove 6)
    stdout: |
      true false

  - id: static-member
    title: A static member may take the name
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Code =
          | Postal of string
          static member IsPostal(text: string) = text.Length = 5
      printfn "%b %b" (Code.IsPostal "12345") (Code.IsPostal "1")
    stdout: |
      true false

  - id: struct-union
    title: A single-case struct union may declare the property
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      [<Struct>]
      type Level =
          | Charged of percent: int
          member level.IsCharged = match level with Charged percent -> percent = 100
      printfn "%b %b" (Charged 100).IsCharged (Charged 40).IsCharged
    stdout: |
      true false

  - id: intrinsic-extension
    title: The property may be declared in a later part of the same type
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Gate = Open of int
      type Gate with
          member gate.IsOpen = match gate with Open width -> width > 0
      printfn "%b" (Open 0).IsOpen
    stdout: |
      false

  - id: member-constraint
    title: The declared property meets a member constraint
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Memo =
          | Draft of string
          member memo.IsDraft = match memo with Draft text -> text <> "done"
      let inline isDraft (value: ^T) = (^T: (member IsDraft: bool) value)
      printfn "%b %b" (isDraft (Draft "half")) (isDraft (Draft "done"))
    stdout: |
      true false

  - id: own-accessibility
    title: The declared property may be public while the case is private
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      module Vault =
          type Key =
              private
              | Valid of int
              member key.IsValid = match key with Valid uses -> uses > 0
          let spent = Valid 0
      printfn "%b" Vault.spent.IsValid
    stdout: |
      false

  - id: none-unless-declared
    title: A single-case union that declares no such property has none
    requirement: unions.single-case-is-user-defined
    proposal: single-case-is-user-defined
    source: |
      type Stock =
          | Available of int
          member _.IsStock = true
      let ready = (Available 1).IsAvailable //~ error FS0039

  - id: larger-union-still-clashes
    title: A union of two cases still may not declare the name
    requirement: unions.single-case-is-user-defined
    proposal: single-case-is-user-defined
    source: |
      type Stock =
          | Available of int //~| error FS0023
          | SoldOut
          member _.IsAvailable = true //~ error FS0023 //~? error

  - id: other-names-still-clash
    title: The constructor method of an only case keeps its name reserved
    requirement: unions.single-case-is-user-defined
    proposal: single-case-is-user-defined
    source: |
      type Stock =
          | Available of int
          static member NewAvailable(count: int) = Available count //~ error FS0023

  - id: larger-union-unchanged
    title: A larger union keeps its generated properties
    requirement: unions.single-case-is-user-defined
    language: ">=9.0"
    proposal: single-case-is-user-defined
    source: |
      type Stock = Available of int | SoldOut
      printfn "%b %b" (Available 0).IsAvailable SoldOut.IsAvailable
    stdout: |
      true false
