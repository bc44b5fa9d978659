title: Redundant alternatives in each form of pattern
cases:
  - id: type-test-through-an-abbreviation
    title: A test for an abbreviation is the test for the type that it stands for
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Ints = int list
      let f (o: obj) =
          match o with
          | :? (int list) -> 0
          | :? string
          | :? Ints -> 1 //~ warning redundant-subpattern
          | _ -> 2

  - id: type-test-spelt-differently
    title: Prefix, postfix and generic abbreviations of one type are the same test
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Pair<'T> = 'T * 'T
      let kind (value: obj) =
          match value with
          | :? (int list) | :? (string[]) | :? (int * int) -> 0
          | :? list<System.Int32> //~ warning redundant-subpattern
          | :? array<string> //~ warning redundant-subpattern
          | :? Pair<int> //~ warning redundant-subpattern
          | :? Pair<string> -> 1
          | _ -> 2

  - id: other-type-arguments
    title: Tests for one generic type at different arguments are all needed
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let kind (value: obj) =
          match value with
          | :? (int list)
          | :? (string list)
          | :? (int * int)
          | :? (struct (int * int))
          | :? (int[])
          | :? (int[,]) -> 0
          | _ -> 1

  - id: one-spelling-for-two-types
    title: Two types of one name in different modules are different tests
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      module Shop =
          type Item = { Price: int }
      module Depot =
          type Item = { Shelf: int }
      let kind (value: obj) =
          match value with
          | :? (Shop.Item list)
          | :? (Depot.Item list) -> 0
          | _ -> 1

  - id: derived-after-base
    title: A test for a type is redundant after the test for its base, and not before it
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Vehicle() = class end
      type Tram() = inherit Vehicle()
      let late (value: obj) =
          match value with
          | :? Vehicle
          | :? Tram -> 0 //~ warning redundant-subpattern
          | _ -> 1
      let early (value: obj) =
          match value with
          | :? Tram
          | :? Vehicle -> 0
          | _ -> 1

  - id: generic-interface-covers-its-implementation
    title: A test for a generic interface covers a type that implements it at that argument
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type IHolder<'T> = interface end
      type Jar<'T>() = interface IHolder<'T list>
      let kind (value: obj) =
          match value with
          | :? IHolder<int list>
          | :? Jar<string>
          | :? Jar<int> -> 0 //~ warning redundant-subpattern
          | _ -> 1

  - id: type-parameter
    title: A second test for one type parameter is redundant, and a test for another is not
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let kind<'T, 'U> (value: obj) =
          match value with
          | :? 'T
          | :? 'U
          | :? 'T -> 0 //~ warning redundant-subpattern
          | _ -> 1

  - id: null-twice
    title: A second null is redundant, and the empty string is not
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let blank (text: string) =
          match text with
          | null
          | ""
          | null -> true //~ warning redundant-subpattern
          | _ -> false

  - id: enum-members-of-one-value
    title: Two members of an enum with one value are the same alternative
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Level = Low = 1 | Least = 1 | High = 2
      let quiet level =
          match level with
          | Level.Low
          | Level.Least -> true //~ warning redundant-subpattern
          | _ -> false

  - id: constant-with-a-unit
    title: Constants with a unit are told apart by their numbers
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      [<Measure>] type kg
      [<Literal>]
      let Sack = 25<kg>
      let standard weight =
          match weight with
          | 25<kg>
          | 50<kg>
          | Sack -> true //~ warning redundant-subpattern
          | _ -> false

  - id: named-field
    title: A field picked by name is the field in its position
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Seat = Seat of row: int * number: int | Standing
      let aisle seat =
          match seat with
          | Seat (_, 1) -> 0
          | Seat (row = 1)
          | Seat (number = 1) -> 1 //~ warning redundant-subpattern
          | _ -> 2

  - id: record-fields-in-another-order
    title: The order of fields, and a field left out, do not make a record pattern new
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Order = { Size: int; Paid: bool }
      let small order =
          match order with
          | { Size = 1 }
          | { Paid = true; Size = 2 }
          | { Paid = false; Size = 1 } //~ warning redundant-subpattern
          | { Size = 2; Paid = true } -> true //~ warning redundant-subpattern
          | _ -> false

  - id: arrays
    title: An array pattern is covered only by those of its length
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let short items =
          match items with
          | [| _ |]
          | [| 1; _ |]
          | [| 1 |] -> true //~ warning redundant-subpattern
          | _ -> false

  - id: struct-tuple-and-value-option
    title: Struct tuples and struct unions are checked like the others
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let known pair =
          match pair with
          | struct (ValueSome _, _)
          | struct (ValueNone, true)
          | struct (_, true) -> true //~ warning redundant-subpattern
          | _ -> false

  - id: conjunction
    title: A conjunction is redundant when one of its sides is covered
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let origin point =
          match point with
          | (0, _)
          | ((0, _) & (_, 0)) //~ warning redundant-subpattern
          | ((1, _) & (_, 1)) -> true
          | _ -> false

  - id: case-through-an-abbreviation
    title: A case is the same alternative however it is qualified
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      type Suit = Clubs | Hearts | Spades
      type Colour = Suit
      let dark suit =
          match suit with
          | Clubs
          | Suit.Spades
          | Colour.Clubs -> true //~ warning redundant-subpattern
          | Hearts -> false

  - id: total-active-pattern
    title: The cases of a total active pattern are checked like those of a union
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let (|Below|Zero|Above|) n = if n < 0 then Below elif n = 0 then Zero else Above
      let signed n =
          match n with
          | Below -> true
          | Above
          | Below -> true //~ warning redundant-subpattern
          | Zero -> false

  - id: inside-a-partial-active-pattern
    title: The alternatives for the result of a partial active pattern cover each other
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let (|Half|_|) n = if n % 2 = 0 then Some (n / 2) else None
      let small n =
          match n with
          | Half (1
                 | 2
                 | 1) -> true //~ warning redundant-subpattern
          | _ -> false

  - id: active-pattern-after-a-wildcard
    title: A partial active pattern is redundant where no value is left to give it
    requirement: patterns.redundant-subpattern
    proposal: redundant-subpattern
    source: |
      let (|Half|_|) n = if n % 2 = 0 then Some (n / 2) else None
      let present value =
          match value with
          | Some _
          | Some (Half 1) -> true //~ warning redundant-subpattern
          | None -> false
