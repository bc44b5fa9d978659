title: Static values of a union, and the cases that they use
cases:
  - id: bare-cases-from-another-file
    title: A static let sees the cases without fields when the union is in an earlier file
    requirement: unions.static-values
    links: [https://github.com/dotnet/fsharp/issues/16431]
    files:
      Suits.fs: |
        module Suits
        type Suit =
            | Hearts
            | Spades
            | Joker of int
            static let plain = [ Hearts; Spades ]
            static member Plain = plain
    source: |
      open Suits
      let show = function Hearts -> "hearts" | Spades -> "spades" | Joker _ -> "joker"
      for suit in Suit.Plain do System.Console.WriteLine(show suit)
    stdout: |
      hearts
      spades

  - id: bare-cases-from-a-library
    title: A static property sees the cases without fields when the union is in another assembly
    requirement: unions.static-values
    links: [https://github.com/dotnet/fsharp/issues/16431]
    library:
      Suits.fs: |
        namespace Cards
        type Suit =
            | Hearts
            | Spades
            static member val Trump = Spades with get, set
    source: |
      open Cards
      let show = function Hearts -> "hearts" | Spades -> "spades"
      [<EntryPoint>]
      let main _ =
          System.Console.WriteLine(show Suit.Trump)
          Suit.Trump <- Hearts
          System.Console.WriteLine(show Suit.Trump)
          0
    stdout: |
      spades
      hearts

  - id: bare-cases-under-real-signatures
    title: A static let sees its own cases and an earlier value of its module under --realsig+
    requirement: unions.static-values
    flags: [--realsig+]
    files:
      Suits.fs: |
        module Suits
        let jokers = List.length [ 1; 2 ]
        type Suit =
            | Hearts
            | Joker of int
            static let deck = [ Hearts; Joker jokers ]
            static member Deck = deck
    source: |
      for suit in Suits.Suit.Deck do System.Console.WriteLine(match suit with Suits.Hearts -> "hearts" | Suits.Joker n -> string n)
    stdout: |
      hearts
      2

  - id: cases-of-a-later-union-in-the-group
    title: A static let can use the cases of a union that comes later in its recursive group
    requirement: unions.static-values
    source: |
      type Hand =
          | Empty
          | Holding of Suit
          static let first = [ Holding Spades; Empty ]
          static member First = first
      and Suit = Hearts | Spades
      for hand in Hand.First do System.Console.WriteLine(match hand with Holding Spades -> "spades" | Holding Hearts -> "hearts" | Empty -> "empty")
    stdout: |
      spades
      empty

  - id: in-a-struct-union
    title: A static value of a struct union is no field of its cases
    requirement: unions.static-values
    source: |
      [<Struct>]
      type Ticket =
          | Void
          | Numbered of number: int
          static let mutable issued = 0
          static member Next() =
              issued <- issued + 1
              Numbered issued
      for ticket in [ Ticket.Next(); Ticket.Next(); Void ] do System.Console.WriteLine(match ticket with Numbered n -> string n | Void -> "void")
    stdout: |
      1
      2
      void

  - id: generic-union-with-a-bare-case
    title: A generic union may have both a case without fields and a static value
    requirement: unions.static-values
    links:
      - https://github.com/dotnet/fsharp/issues/18767
      - https://github.com/dotnet/fsharp/issues/19445
    source: |
      type Slot<'T> =
          | Vacant
          | Taken of 'T
          static member val Capacity = 3
      System.Console.WriteLine(match Slot<int>.Vacant with Vacant -> string Slot<int>.Capacity | Taken _ -> "taken")
    stdout: |
      3

  - id: one-for-each-type-argument
    title: A generic union has a static value of its own for each type argument
    requirement: unions.static-values-generic
    source: |
      type Slot<'T> =
          | Taken of 'T
          static let mutable made = 0
          static member Count() =
              made <- made + 1
              made
      for count in [ Slot<int>.Count(); Slot<int>.Count(); Slot<string>.Count() ] do System.Console.WriteLine(string count)
    stdout: |
      1
      2
      1

  - id: private-member-from-a-closure-in-a-later-part
    title: A closure in a later part of a union reaches its private member under --realsig+
    requirement: unions.members
    links:
      - https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#type-extensions
      - https://github.com/dotnet/fsharp/issues/19933
    flags: [--realsig+]
    source: |
      type Dial =
          | Dial of int
          static let mutable offset = 0
          static member Shift amount = offset <- amount
          [<System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)>]
          static member private Offset() = offset
      type Dial with
          member dial.Read() =
              let (Dial turns) = dial
              let rec unwind n = if n = 0 then Dial.Offset() else 1 + unwind (n - 1)
              unwind turns
      Dial.Shift 40
      System.Console.WriteLine(string ((Dial 2).Read()))
    stdout: |
      42
