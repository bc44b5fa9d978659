title: The generated Is property of an only case, in other declarations and across boundaries
cases:
  - id: before-a-generic-definition
    title: In a recursive module the property of a generic union can be read above its definition, and stays generic
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      module rec M =
          let test (b: Box<int>) = b.IsBox
          let other (b: Box<string>) = b.IsBox
          [<Struct>] type Box<'a when 'a: equality> = Box of v: 'a
      printfn "%b %b" (M.test (M.Box 1)) (M.other (M.Box "lid"))
    stdout: |
      true true

  - id: at-two-instantiations-in-its-group
    title: A member of an earlier type of the group reads the property at two instantiations
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      type Shelf =
          { Count: Crate<int>; Label: Crate<string> }
          member shelf.IsPacked = shelf.Count.IsCrate && shelf.Label.IsCrate
      and Crate<'T> = Crate of 'T
      printfn "%b" { Count = Crate 1; Label = Crate "tea" }.IsPacked
    stdout: |
      true

  - id: private-case-in-its-recursive-group
    title: The other types of its group can read the property of a private case
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      type Id = private Id of int
      and User = { Key: Id } with member u.Ok = u.Key.IsId
      printfn "%b" { Key = Id 1 }.Ok
    stdout: |
      true

  - id: private-case-in-a-recursive-module
    title: The property of a private case can be read above its definition, and in a nested module
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      module rec Vault =
          let early () = (Key 1).IsKey
          module Inner =
              let nested () = (Key 2).IsKey
          type Key = private Key of int
      printfn "%b %b" (Vault.early ()) (Vault.Inner.nested ())
    stdout: |
      true true

  - id: private-case-read-inside-and-outside
    title: Reading the property of a private case inside its module does not open it to the outside
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      module Vault =
          type Key = private Key of int
          and Ring = { First: Key } with member ring.Fits = ring.First.IsKey
          let key = Key 1
      open Vault
      let leaked = key.IsKey //~ error

  - id: bare-name-is-a-case
    title: A definition that is one unknown name is a union, and has the property
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      type Marker = Present
      printfn "%b" Present.IsPresent
    stdout: |
      true

  - id: case-named-as-its-type
    title: A case without fields that is named as its type has the property
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      type Token = Token
      let token = Token
      printfn "%b" token.IsToken
    stdout: |
      true

  - id: qualified-lower-case
    title: The property of a lower-case name keeps its spelling
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      [<RequireQualifiedAccess>]
      type Verb = | get of string
      printfn "%b" (Verb.get "/").Isget
    stdout: |
      true

  - id: quoted-name
    title: The property of a name in backticks is written in backticks
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      type Note = | ``Sticky Note`` of string
      printfn "%b" (``Sticky Note`` "milk").``IsSticky Note``
    stdout: |
      true

  - id: unit-parameter
    title: A union that is generic in a unit has the property
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      [<Measure>] type kg
      type Load<[<Measure>] 'u> = Load of int<'u>
      let isLoad (load: Load<'u>) = load.IsLoad
      printfn "%b %b" (isLoad (Load 2<kg>)) (isLoad (Load 2))
    stdout: |
      true true

  - id: through-an-abbreviation
    title: The property can be read through an abbreviation of the union
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      type Box<'T> = Box of 'T
      type Counted = Box<int>
      let isBox (value: Counted) = value.IsBox
      printfn "%b" (isBox (Box 1))
    stdout: |
      true

  - id: custom-equality
    title: A union with its own equality and an interface has the property
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      type INamed = abstract Name: string
      [<CustomEquality; NoComparison>]
      type Tag =
          | Tag of string
          override tag.Equals _ = tag.IsTag
          override _.GetHashCode() = 0
          interface INamed with
              member tag.Name = if tag.IsTag then "tag" else "other"
      printfn "%b %s" (Tag "a" = Tag "b") (Tag "a" :> INamed).Name
    stdout: |
      true tag

  - id: in-static-state
    title: A static binding of the union can read the property
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      type Stamp =
          | Stamp of int
          static let sample = (Stamp 1).IsStamp
          static member Sample = sample
      printfn "%b" Stamp.Sample
    stdout: |
      true

  - id: in-computation-expressions
    title: The property can be read in a guard, a sequence and an async
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      [<Struct>] type Stamp = Stamp of cents: int
      let kept = seq { for stamp in [ Stamp 1; Stamp 2 ] do if stamp.IsStamp then yield stamp }
      let guarded = match Stamp 3 with stamp when stamp.IsStamp -> "yes" | _ -> "no"
      let later = async { let! stamp = async { return Stamp 4 } in printfn "%b" stamp.IsStamp }
      printfn "%d %s" (Seq.length kept) guarded
      Async.StartImmediate later
    stdout: |
      2 yes
      true

  - id: read-only
    title: The property cannot be set
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      type Stamp = Stamp of int
      let stamp = Stamp 1
      let stamped = stamp.IsStamp
      stamp.IsStamp <- false //~ error FS0810

  - id: wins-over-an-extension
    title: The property is preferred to an extension of the same name
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      module Post =
          type Stamp = Stamp of int
      module Extras =
          type Post.Stamp with
              member _.IsStamp = false
      open Extras
      printfn "%b" (Post.Stamp 1).IsStamp
    stdout: |
      true

  - id: structure-is-unchanged
    title: The property takes no part in equality, order or the text of a value
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    source: |
      type Stamp = Stamp of int
      printfn "%b %b %b %s" (Stamp 1).IsStamp (Stamp 1 = Stamp 1) (Stamp 1 < Stamp 2) (string (Stamp 1))
    stdout: |
      true true true Stamp 1

  - id: from-an-earlier-file
    title: A later file can read the property, also of an internal case
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    files:
      Post.fs: |
        namespace Post
        type Stamp = Stamp of int
        type Frank = internal Frank of string
    source: |
      printfn "%b %b" (Post.Stamp 1).IsStamp (Post.Frank "paid").IsFrank
    stdout: |
      true true

  - id: private-case-from-a-later-file
    title: A later file cannot read the property of a private case
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    files:
      Vault.fs: |
        module Vault
        type Key = private Key of int
        let key = Key 1
        let fits = key.IsKey
    source: |
      let leaked = Vault.key.IsKey //~ error

  - id: shown-by-a-signature
    title: A signature that shows the case shows the property, without naming it
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    files:
      Post.fsi: |
        module Post
        type Stamp = Stamp of int
        type Marker = Present
        module Parcels =
            [<Struct>] type Box<'T> = Box of content: 'T
      Post.fs: |
        module Post
        type Stamp = Stamp of int
        type Marker = Present
        module Parcels =
            [<Struct>] type Box<'T> = Box of content: 'T
    source: |
      printfn "%b %b %b" (Post.Stamp 1).IsStamp Post.Present.IsPresent (Post.Parcels.Box "tea").IsBox
    stdout: |
      true true true

  - id: hidden-by-a-signature
    title: A signature that hides the case hides the property, which its implementation can still read
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    files:
      Vault.fsi: |
        module Vault
        type Key
        val key: Key
        val fits: bool
      Vault.fs: |
        module Vault
        type Key = Key of int
        let key = Key 1
        let fits = key.IsKey
    source: |
      let leaked = Vault.key.IsKey //~ error FS0039

  - id: private-in-a-signature
    title: A signature that makes the case private makes the property private
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    files:
      Vault.fsi: |
        module Vault
        type Key = private Key of int
        val key: Key
        val fits: bool
      Vault.fs: |
        module Vault
        type Key = private Key of int
        let key = Key 1
        let fits = key.IsKey
    source: |
      let leaked = Vault.key.IsKey //~ error

  - id: from-a-library
    title: A program reads the property of a library's union, itself and through an inline function
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    library:
      Post.fsi: |
        namespace rec Post
        type Stamp = Stamp of Sheet
        type Sheet = { Count: int }
      Post.fs: |
        namespace rec Post
        type Stamp = Stamp of Sheet
        type Sheet = { Count: int }
      Queries.fs: |
        module Queries
        let inline isStamp (stamp: Post.Stamp) = stamp.IsStamp
        let inline hasStamp (value: ^T) = (^T: (member IsStamp: bool) value)
    source: |
      let stamp = Post.Stamp { Count = 1 }
      printfn "%b %b %b" stamp.IsStamp (Queries.isStamp stamp) (Queries.hasStamp stamp)
    stdout: |
      true true true

  - id: internal-case-of-a-library
    title: A program cannot read the property of a library's internal case
    requirement: unions.single-case-is-generated
    language: ">=9.0"
    proposal: single-case-is-generated
    library:
      Vault.fs: |
        module Vault
        type Key = internal Key of int
        let key = Key 1
        let fits = key.IsKey
    source: |
      let leaked = Vault.key.IsKey //~ error
