title: Redundant alternatives wherever a pattern stands, and across boundaries
cases:
  - id: in-parameters
    title: The parameters of a function, a lambda and a method are checked
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Side = Left of int | Right of int
      let size (Left n | Right n | Left n) = n //~ warning redundant-subpattern
      let sizes = List.map (fun (Left n | Right n | Right n) -> n) //~ warning redundant-subpattern
      type Ruler() =
          member _.Size(scale: int, (Left n | Right n | Left n)) = scale * n //~ warning redundant-subpattern
      let needed (Left n | Right n) = n

  - id: in-a-loop
    title: The pattern of a for loop is checked, in a statement and in a list
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Side = Left of int | Right of int
      let sides = [ Left 1; Right 2 ]
      for (Left n | Right n | Left n) in sides do printfn "%d" n //~ warning redundant-subpattern
      printfn "%d" (List.sum [ for (Left n | Right n | Right n) in sides -> n ]) //~ warning redundant-subpattern
    stdout: |
      1
      2
      3

  - id: in-a-module-level-binding
    title: A binding of a module is checked
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Side = Left of int | Right of int
      let (Left n | Right n | Left n) = Right 2 //~ warning redundant-subpattern
      printfn "%d" n
    stdout: |
      2

  - id: in-a-class
    title: Constructors, static bindings, properties and interface members are checked
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type IRanked = abstract Rank: int
      type Runner(place: int) =
          static let medal = function 1 | 2 | 1 -> true | _ -> false //~ warning redundant-subpattern
          let last = match place with 8 | 8 -> true | _ -> false //~ warning redundant-subpattern
          member _.Noted = match medal place, last with (true, _) | (true, true) -> 1 | _ -> 0 //~ warning redundant-subpattern
          interface IRanked with
              member _.Rank = match place with 0 | 0 -> 99 | other -> other //~ warning redundant-subpattern

  - id: in-an-object-expression
    title: The members of an object expression are checked
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type IJudge = abstract Passes: int -> bool
      let judge =
          { new IJudge with
              member _.Passes mark = match mark with 5 | 6 | 5 -> true | _ -> false } //~ warning redundant-subpattern

  - id: in-an-async
    title: match!, let! and a handler of a computation expression are checked
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Side = Left of int | Right of int
      exception Jammed
      let work (side: Async<Side>) =
          async {
              try
                  let! (Left n | Right n | Left n) = side //~ warning redundant-subpattern
                  match! side with
                  | Left 0 -> return 0
                  | Right _
                  | Left 0 -> return n //~ warning redundant-subpattern
                  | Left _ -> return 1
              with Jammed | Jammed -> return 2 //~ warning redundant-subpattern
          }

  - id: in-a-sequence
    title: A match and a handler in a sequence expression are checked
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      exception Jammed
      let marks n =
          seq {
              try
                  match n with
                  | 1 | 2 | 1 -> yield 1 //~ warning redundant-subpattern
                  | _ -> ()
              with Jammed | Jammed -> yield 2 //~ warning redundant-subpattern
          }

  - id: in-a-builder-of-its-own
    title: A match in an expression of the program's own builder is checked
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Maybe() =
          member _.Bind(value, rest) = Option.bind rest value
          member _.Return value = Some value
      let rank place =
          Maybe() {
              match! place with
              | 1 | 2 -> return "placed"
              | 3 | 2 -> return "close" //~ warning redundant-subpattern
              | _ -> return "other"
          }

  - id: in-a-guard-and-an-input
    title: A match inside the input or a guard of another is checked on its own
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let pick a b =
          match (match a with 1 | 1 -> true | _ -> false) with //~ warning redundant-subpattern
          | true when (match b with 2 | 2 -> true | _ -> false) -> 0 //~ warning redundant-subpattern
          | true | false -> 1

  - id: in-a-recursive-module
    title: Cases and literals that a recursive module defines further down are understood
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      module rec Cards =
          let dark suit =
              match suit with
              | Clubs
              | Spades
              | Clubs -> true //~ warning redundant-subpattern
              | Hearts -> false
          type Suit = Clubs | Hearts | Spades

  - id: in-an-inline-function
    title: An inline function gets the warning where it is defined, and not where it is used
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let inline either (pair: 'T option * 'T option) =
          match pair with
          | (Some item, _)
          | (_, Some item)
          | (Some item, None) -> [ item ] //~ warning redundant-subpattern
          | _ -> []
      printfn "%d" (either (None, Some "a")).Length
    stdout: |
      1

  - id: in-a-quotation
    title: A match in a quotation is checked
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let quoted = <@ fun n -> match n with 1 | 2 | 1 -> true | _ -> false @> //~ warning redundant-subpattern

  - id: name-that-is-no-case
    title: A name that is no case in scope is a variable, and leaves nothing to its right
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      module Cards =
          type Suit = Clubs | Hearts
      let any (pair: Cards.Suit * int) =
          match pair with
          | (clubs, _)
          | (clubs, 1) -> clubs //~ warning redundant-subpattern

  - id: in-an-earlier-file
    title: The warning is given in the file that has the alternative
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    files:
      Marks.fs: |
        module Marks
        let passes mark = match mark with 5 | 6 | 5 -> true | _ -> false //~ warning redundant-subpattern
    source: |
      let fails mark = match mark with 1 | 2 -> true | _ -> not (Marks.passes mark)
      let best mark = match mark with 6 | 6 -> true | _ -> false //~ warning redundant-subpattern

  - id: behind-a-signature
    title: An implementation is checked with the cases that its signature hides
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    files:
      Cards.fsi: |
        module Cards
        type Suit
        val dark: Suit -> bool
      Cards.fs: |
        module Cards
        type Suit = Clubs | Hearts | Spades
        let dark suit =
            match suit with
            | Hearts -> false
            | Clubs
            | Spades
            | _ -> true //~ warning redundant-subpattern
    source: |
      let light suit = not (Cards.dark suit)

  - id: names-from-a-library
    title: The cases, literals, exceptions and active patterns of a library are understood
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    library:
      Cards.fs: |
        module Cards
        type Suit = Clubs | Hearts
        exception Misdeal of int
        [<Literal>]
        let Ace = 1
        let (|Low|High|) rank = if rank < 7 then Low else High
    source: |
      open Cards
      let suit = function Clubs | Hearts | _ -> 0 //~ warning redundant-subpattern
      let rank = function 1 | Ace -> 0 | _ -> 1 //~ warning redundant-subpattern
      let height = function Low -> 0 | High | Low -> 1 //~ warning redundant-subpattern
      let fault = function Misdeal _ | Misdeal 1 -> 0 | _ -> 1 //~ warning redundant-subpattern
      let needed = function Misdeal Ace | Misdeal 2 -> 0 | _ -> 1

  - id: in-a-library
    title: A library gets the warning, and the program that inlines its function does not
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    library:
      Marks.fs: |
        module Marks
        let inline passes mark = match mark with 5 | 6 | 5 -> true | _ -> false //~ warning redundant-subpattern
    source: |
      printfn "%b" (Marks.passes 5)
    stdout: |
      true

  - id: as-an-error
    title: Like any warning, it is an error when warnings are
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    flags: [--warnaserror+]
    source: |
      let passes mark = match mark with 5 | 6 | 5 -> true | _ -> false //~ error redundant-subpattern
      printfn "%b" (passes 5)
