title: Struct unions that share fields, nest or refer to themselves
cases:
  - id: shared-field-by-reflection
    title: Reflection reads a field that several cases of a struct union share
    requirement: unions.reflect-values
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/18121]
    source: |
      open Microsoft.FSharp.Reflection
      [<Struct>]
      type Turn = Left of degrees: int | Right of degrees: int
      for turn in [ Left 30; Right 45 ] do
          let case, fields = FSharpValue.GetUnionFields(turn, typeof<Turn>)
          System.Console.WriteLine(case.Name + " " + String.concat " " (Array.map string fields))
    stdout: |
      Left 30
      Right 45

  - id: shared-field-built-by-reflection
    title: Reflection lists the fields of each case in its own order when a struct union shares them
    requirement: unions.reflect-fields
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/18121]
    source: |
      open Microsoft.FSharp.Reflection
      [<Struct>]
      type Parcel = Letter of weight: int * town: string | Box of town: string * weight: int
      for case in FSharpType.GetUnionCases typeof<Parcel> do
          System.Console.WriteLine(String.concat " " [ for field in case.GetFields() -> field.Name ])
    stdout: |
      weight town
      town weight

  - id: shared-field-in-to-string
    title: ToString shows a field that several cases of a struct union share
    requirement: unions.to-string
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/18121]
    source: |
      [<Struct>]
      type Turn = Left of int | Right of int
      System.Console.WriteLine((Left 30).ToString() + ", " + (Right 45).ToString())
    stdout: |
      Left 30, Right 45

  - id: shared-fields-in-another-order
    title: Shared fields keep their places when two cases declare them in different orders
    requirement: unions.struct-field-names
    language: ">=9.0"
    source: |
      [<Struct>]
      type Move = Across of x: int * y: int | Down of y: int * x: int
      let read = function Across (a, b) | Down (a, b) -> string a + string b
      let named = function Across (x = n) | Down (x = n) -> string n
      for move in [ Across (1, 2); Down (3, 4) ] do System.Console.WriteLine(read move + " " + named move)
    stdout: |
      12 1
      34 4

  - id: shared-name-before-9
    title: Before F# 9 the cases of a struct union may not share a field's name at all
    requirement: unions.struct-field-names
    language: "<9.0"
    source: |
      [<Struct>] type Turn = Left of degrees: int | Right of degrees: int //~ error FS3204

  - id: shared-name-at-two-type-parameters
    title: Two type parameters are different types for a shared field
    requirement: unions.struct-field-names
    language: ">=9.0"
    source: |
      [<Struct>] type Either<'A, 'B> = Left of value: 'A | Right of value: 'B //~ error FS3585

  - id: fields-that-differ-in-letter-case
    title: Fields whose names differ only in their first letter's case are distinct in a struct union
    requirement: unions.field-names
    source: |
      [<Struct>]
      type Cell = Number of value: int | Text of Value: string
      for cell in [ Number 1; Text "a" ] do System.Console.WriteLine(match cell with Number n -> string n | Text text -> text)
    stdout: |
      1
      a

  - id: field-named-tag
    title: A field of a struct union may be named tag, and be a number as its case's tag is
    requirement: unions.field-names
    source: |
      [<Struct>]
      type Node = Blank | Element of tag: int
      for node in [ Element 0; Blank ] do System.Console.WriteLine(match node with Element tag -> string tag | Blank -> "blank")
    stdout: |
      0
      blank

  - id: holding-a-larger-instance-of-itself
    title: A generic struct union may not hold itself at a larger type argument
    requirement: unions.struct-cycles
    slow: true
    links: [https://github.com/dotnet/fsharp/pull/19031]
    source: |
      [<Struct>] type Nest<'T> = Leaf of leaf: 'T | Deeper of inner: Nest<'T list> //~ error FS0954

  - id: holding-itself-in-a-struct-tuple
    title: A struct union may not hold itself inside a struct tuple
    requirement: unions.struct-cycles
    links: [https://github.com/dotnet/fsharp/issues/3916]
    source: |
      [<Struct>] type Tree = Leaf | Fork of struct (Tree * Tree) //~ error FS0954

  - id: holding-itself-in-a-value-option
    title: A struct union may not hold itself inside another generic struct
    requirement: unions.struct-cycles
    source: |
      [<Struct>] type Chain = Link of next: Chain voption //~ error FS0954

  - id: nested-in-itself-by-its-argument
    title: A generic struct union may be its own type argument
    requirement: unions.struct-cycles
    source: |
      [<Struct>]
      type Maybe<'T> = Nothing | Just of 'T
      let depth = function Just (Just (Just n)) -> n | Just (Just Nothing) -> 2 | Just Nothing -> 1 | Nothing -> 0
      for value in [ Just (Just (Just 9)); Just (Just Nothing); Just Nothing; Nothing ] do System.Console.WriteLine(string (depth value))
    stdout: |
      9
      2
      1
      0

  - id: default-is-the-first-case
    title: The default value of a struct union is its first case, with default fields
    requirement: unions.struct-default
    source: |
      [<Struct>]
      type Cell = Number of value: int | Blank
      let read = function Number n -> string n | Blank -> "blank"
      System.Console.WriteLine(read Unchecked.defaultof<Cell> + " " + read (Array.zeroCreate<Cell> 1).[0])
    stdout: |
      0 0

  - id: no-fields-in-any-case
    title: A struct union with no fields at all keeps its cases apart in an array and a record
    requirement: unions.struct
    source: |
      [<Struct>]
      type Suit = Clubs | Hearts | Spades
      [<Struct>]
      type Card = { Suit: Suit; Rank: byte }
      let cards = [| { Suit = Spades; Rank = 255uy }; { Suit = Clubs; Rank = 1uy } |]
      for card in cards do System.Console.WriteLine((match card.Suit with Clubs -> "c" | Hearts -> "h" | Spades -> "s") + string card.Rank)
    stdout: |
      s255
      c1

  - id: matched-inside-its-own-member
    title: A member of a struct union matches itself, also after copying itself for a closure
    requirement: unions.struct
    source: |
      [<Struct>]
      type Cell =
          | Blank
          | Number of value: int
          member cell.Value = match cell with Number n when n > 0 -> n | _ -> 0
          member cell.Later =
              let copy = cell
              fun () -> match copy with Number n -> n | Blank -> -1
      System.Console.WriteLine(string (Number 4).Value + " " + string (Blank.Later()))
    stdout: |
      4 -1

  - id: field-of-a-mutable-is-read-at-the-match
    title: A field bound from a mutable struct union keeps its value when the variable is assigned
    requirement: unions.struct
    source: |
      [<Struct>]
      type Span = Empty | Span of first: int * last: int
      let run () =
          let mutable span = Span (1, 2)
          match span with
          | Span (first, last) ->
              span <- Span (last, first)
              System.Console.WriteLine(string first + " " + string last)
          | Empty -> ()
      run ()
    stdout: |
      1 2

  - id: matched-through-an-address
    title: A struct union is matched through its address, and a field keeps its value when the address is assigned
    requirement: unions.struct
    links: [https://github.com/fable-compiler/Fable/pull/4948]
    source: |
      [<Struct>]
      type Cell = Blank | Number of value: int
      let bump (cell: byref<Cell>) =
          match cell with
          | Number n ->
              cell <- Number (n + 1)
              System.Console.WriteLine(string n)
          | Blank -> ()
      let run () =
          let mutable cell = Number 1
          bump &cell
          bump &cell
      run ()
    stdout: |
      1
      2

  - id: struct-is-copied-into-a-case
    title: A case holds a copy of a struct, which later changes to the original do not reach
    requirement: unions.construction
    source: |
      [<Struct>]
      type Point = { mutable X: int }
      type Holder = Holder of Point
      let run () =
          let mutable point = { X = 1 }
          let holder = Holder point
          point.X <- 2
          match holder with Holder kept -> System.Console.WriteLine(string kept.X)
      run ()
    stdout: |
      1
