title: Patterns that another file or assembly defines
cases:
  - id: literals-from-a-library
    title: Literals of each kind from another assembly match by their values
    requirement: patterns.across-boundaries
    library:
      Codes.fs: |
        module Codes
        type Level = Low = 1uy | High = 200uy
        [<Literal>]
        let Name = "a" + "b"
        [<Literal>]
        let Large = 0x7FFFFFFFFFFFFFFFL
        [<Literal>]
        let Usual = Level.High
    source: |
      open Codes
      let read = function Name, _, _ -> "name" | _, Large, _ -> "large" | _, _, Usual -> "usual" | _ -> "other"
      for input in [ "ab", 0L, Level.Low; "", 9223372036854775807L, Level.Low; "", 0L, Level.High; null, 0L, Level.Low ] do
          System.Console.WriteLine(read input)
    stdout: |
      name
      large
      usual
      other

  - id: active-patterns-from-a-library
    title: Total, multi-case, partial and struct active patterns from another assembly keep their kinds
    requirement: patterns.across-boundaries
    library:
      Numbers.fs: |
        module Numbers
        let (|Twice|) n = n * 2
        let (|Even|Odd|) n = if n % 2 = 0 then Even else Odd (n / 2)
        let (|Above|_|) limit n = if n > limit then Some (n - limit) else None
        [<return: Struct>]
        let (|Negative|_|) n = if n < 0 then ValueSome -n else ValueNone
    source: |
      open Numbers
      let read = function Negative n | Above 100 n -> n | Even & Twice n -> n | Odd n -> n
      for n in [ -3; 104; 4; 7 ] do System.Console.WriteLine(string (read n))
    stdout: |
      3
      4
      8
      3

  - id: boolean-pattern-behind-a-signature
    title: Boolean and value option patterns keep their kinds behind a library's signature
    requirement: patterns.across-boundaries
    language: ">=9.0"
    library:
      Numbers.fsi: |
        module Numbers
        val (|Above|_|): limit: int -> n: int -> bool
        val (|Half|_|): n: int -> int voption
      Numbers.fs: |
        module Numbers
        let (|Above|_|) (limit: int) (n: int) = n > limit
        let (|Half|_|) n = if n % 2 = 0 then ValueSome (n / 2) else ValueNone
    source: |
      open Numbers
      for n in [ 12; 8; 3 ] do System.Console.WriteLine(match n with Above 10 -> "above" | Half half -> string half | _ -> "odd")
    stdout: |
      above
      4
      odd

  - id: inline-match-from-a-library
    title: An inline function from another assembly keeps its guards, alternatives, type tests and array patterns
    requirement: patterns.across-boundaries
    library:
      Reader.fs: |
        module Reader
        exception Late of int
        let inline read (value: obj) items =
            match value, items with
            | (:? string as text), ([| n |] | [| _; n |]) when n > 0 -> text + string n
            | null, _ -> "null"
            | (:? exn as Late days), _ -> string days
            | _ -> "other"
    source: |
      for value, items in [ box "a", [| 0; 2 |]; box "a", [| 0 |]; null, [||]; box (Reader.Late 5), [||] ] do
          System.Console.WriteLine(Reader.read value items)
    stdout: |
      a2
      other
      null
      5

  - id: inline-match-warns-only-where-it-is-written
    title: An incomplete inline function is warned of in its own file, and not where it is used
    requirement: patterns.across-boundaries
    files:
      Reader.fs: |
        module Reader
        let inline first items = match items with head :: _ -> head //~ warning FS0025
    source: |
      System.Console.WriteLine(Reader.first [ "a"; "b" ])
    stdout: |
      a

  - id: completeness-of-imported-patterns
    title: Enums and active patterns from another assembly are checked for completeness like local ones
    requirement: patterns.across-boundaries
    library:
      Levels.fs: |
        module Levels
        type Level = Low = 0 | High = 1
        let (|Cold|Mild|Hot|) n = if n < 0 then Cold elif n < 25 then Mild else Hot
    source: |
      open Levels
      let named = function Level.Low -> 0 | Level.High -> 1 //~ warning FS0104
      let partly = function Level.Low -> 0 //~ warning FS0025
      let two = function Cold -> 0 | Hot -> 2 //~ warning FS0025
      let all = function Cold -> 0 | Mild -> 1 | Hot -> 2

  - id: exception-from-a-library
    title: An exception that another assembly raises is matched by its named fields
    requirement: patterns.across-boundaries
    library:
      Post.fs: |
        module Post
        exception Late of parcel: string * days: int
        let deliver () : unit = raise (Late ("map", 3))
    source: |
      try Post.deliver ()
      with Post.Late (days = 3; parcel = name) -> System.Console.WriteLine(name)
    stdout: |
      map

  - id: internal-exception-through-small-functions
    title: A library's small functions can build and match its internal exception for another assembly
    requirement: patterns.across-boundaries
    library:
      Post.fs: |
        module Post
        exception internal Late of int
        let late days = Late days
        let days failure = match failure with Late n -> n | _ -> 0
    source: |
      System.Console.WriteLine(string (Post.days (Post.late 3)))
    stdout: |
      3

  - id: pattern-binding-in-an-earlier-file
    title: The variables that a pattern binds in an earlier file have their values in a later one
    requirement: patterns.across-boundaries
    files:
      Limits.fs: |
        module Limits
        type Range = Range of int * int
        let (Range (least, most)) as range = Range (List.min [ 4; 2 ], List.max [ 4; 9 ])
    source: |
      [<EntryPoint>]
      let main _ =
          System.Console.WriteLine(string Limits.least + " " + string Limits.most)
          0
    stdout: |
      2 9

  - id: auto-opened-pattern-hides-an-earlier-one
    title: An active pattern in an AutoOpen module of a later file hides one of the same name
    requirement: patterns.across-boundaries
    files:
      First.fs: |
        namespace Shop
        [<AutoOpen>]
        module First =
            let (|Price|) n = n + 1
      Second.fs: |
        namespace Shop
        [<AutoOpen>]
        module Second =
            let (|Price|) n = n + 2
    source: |
      open Shop
      let read (Price latest & First.Price earlier) = string latest + " " + string earlier
      System.Console.WriteLine(read 10)
    stdout: |
      12 11

  - id: nameof-a-module-of-another-file
    title: A nameof pattern may be the only use of a module of an earlier file
    requirement: patterns.across-boundaries
    files:
      Billing.fs: |
        module Billing
        let rate = 1
    source: |
      System.Console.WriteLine(match "Billing" with nameof Billing -> "known" | _ -> "unknown")
    stdout: |
      known

  - id: active-pattern-over-a-hidden-union
    title: A signature can hide a union's cases and offer a complete active pattern in their place
    requirement: patterns.signature
    files:
      Queue.fsi: |
        module Queue
        type Queue
        val ofList: int list -> Queue
        val (|Empty|Front|): Queue -> Choice<unit, int * Queue>
      Queue.fs: |
        module Queue
        type Queue = Items of int list
        let ofList items = Items items
        let (|Empty|Front|) (Items items) = match items with [] -> Empty | head :: tail -> Front (head, Items tail)
    source: |
      let rec total = function Queue.Empty -> 0 | Queue.Front (head, rest) -> head + total rest
      System.Console.WriteLine(string (total (Queue.ofList [ 1; 2; 4 ])))
    stdout: |
      7

  - id: pattern-left-out-of-a-signature
    title: An active pattern that the signature leaves out is unknown in later files
    requirement: patterns.signature
    files:
      Numbers.fsi: |
        module Numbers
        val half: int -> int
      Numbers.fs: |
        module Numbers
        let (|Half|) n = n / 2
        let half (Half n) = n
    source: |
      open Numbers
      let read (Half n) = 0 //~ error FS0039 //~? warning FS0025

  - id: literal-differs-from-its-signature
    title: A literal must have the value that its signature gives
    requirement: patterns.signature
    files:
      Limits.fsi: |
        module Limits
        [<Literal>]
        val Most: int = 9 //~| error FS0034
      Limits.fs: |
        module Limits
        [<Literal>]
        let Most = 10 //~ error FS0034
    source: |
      let isMost = function Limits.Most -> true | _ -> false

  - id: literal-behind-a-signature
    title: A literal that a library's signature declares is a pattern
    requirement: patterns.signature
    library:
      Limits.fsi: |
        module Limits
        [<Literal>]
        val Most: int = 9
      Limits.fs: |
        module Limits
        [<Literal>]
        let Most = 9
    source: |
      for n in [ 9; 8 ] do System.Console.WriteLine(match n with Limits.Most -> "most" | _ -> "less")
    stdout: |
      most
      less

  - id: private-record-fields-from-another-file
    title: A record pattern cannot read the private fields of another file's module
    requirement: patterns.record
    files:
      Money.fs: |
        module Money
        type Purse = private { Coins: int }
    source: |
      let coins (purse: Money.Purse) = match purse with { Coins = n } -> n //~ error FS1093
