title: Tuple, record, list and array patterns
cases:
  - id: tuple-longer-than-seven
    title: Items past the seventh are tested and bound like the others
    requirement: patterns.tuple
    source: |
      let tail = function
          | (_, _, _, _, _, _, g, 0, i, _, _, _, _, _, o, p) -> g * 1000 + i * 100 + o * 10 + p
          | _ -> -1
      printfn "%d" (tail (0, 0, 0, 0, 0, 0, 1, 0, 2, 0, 0, 0, 0, 0, 3, 4))
      printfn "%d" (tail (0, 0, 0, 0, 0, 0, 1, 9, 2, 0, 0, 0, 0, 0, 3, 4))
    stdout: |
      1234
      -1

  - id: tuple-of-another-length
    title: A pair pattern cannot match a triple
    requirement: patterns.tuple
    source: |
      let first (triple: int * int * int) =
          match triple with //~? warning FS0025
          | (a, _) -> 0 //~ error FS0001

  - id: struct-tuple
    title: A struct tuple pattern tests and binds the items of a struct tuple
    requirement: patterns.struct-tuple
    source: |
      let side = function
          | struct (0, struct (_, y)) -> y
          | struct (x, _) -> x
      printfn "%d %d" (side (struct (0, struct (1, 2)))) (side (struct (5, struct (1, 2))))
    stdout: |
      2 5

  - id: struct-pattern-on-a-reference-tuple
    title: A struct tuple pattern cannot match a reference tuple
    requirement: patterns.struct-tuple
    source: |
      let first (pair: int * int) =
          match pair with //~? warning FS0025
          | struct (a, _) -> 0 //~ error FS0001

  - id: record-fields-in-any-order
    title: A record pattern names any of the fields, in any order
    requirement: patterns.record
    source: |
      type Book = { Title: string; Pages: int; Lent: bool }
      let describe = function
          | { Lent = true; Title = title } -> title + " is out"
          | { Pages = 0 } -> "blank"
          | { Title = title } -> title
      printfn "%s" (describe { Title = "Emma"; Pages = 0; Lent = true })
      printfn "%s" (describe { Title = "Emma"; Pages = 0; Lent = false })
      printfn "%s" (describe { Title = "Emma"; Pages = 9; Lent = false })
    stdout: |
      Emma is out
      blank
      Emma

  - id: shared-label-is-resolved
    title: A label that two records share is settled by a qualifier or by the input's type
    requirement: patterns.record
    source: |
      type Person = { Name: string; Age: int }
      type Pet = { Name: string; Legs: int }
      let qualified { Person.Name = name } = name
      let annotated (person: Person) = match person with { Name = name } -> name
      let latest { Name = name } = name
      printfn "%s %s %s" (qualified { Name = "Ada"; Age = 1 }) (annotated { Name = "Bo"; Age = 2 }) (latest { Name = "Rex"; Legs = 4 })
    stdout: |
      Ada Bo Rex

  - id: mutable-field-is-read-at-the-match
    title: A variable keeps the value that a mutable field had when it was matched
    requirement: patterns.record
    source: |
      type Counter = { mutable Count: int }
      let bump counter =
          match counter with
          | { Count = before } ->
              counter.Count <- before + 1
              printfn "%d %d" before counter.Count
      bump { Count = 1 }
    stdout: |
      1 2

  - id: unknown-record-label
    title: A label that no record has is an error
    requirement: patterns.record
    source: |
      type Book = { Title: string }
      let name book =
          match book with //~? warning FS0025
          | { Author = _ } -> 0 //~ error FS0039

  - id: labels-of-two-records
    title: The labels of one pattern must belong to one record
    requirement: patterns.record
    source: |
      type Book = { Title: string }
      type Film = { Minutes: int }
      let name item =
          match item with //~? warning FS0025
          | { Title = _; Minutes = _ } -> 0 //~ error FS0656

  - id: list-of-exact-length
    title: A bracketed list pattern matches that length only
    requirement: patterns.list
    source: |
      let name = function [] -> 0 | [ a ] -> a | [ a; b ] -> a * 10 + b | _ -> -1
      printfn "%d %d %d %d" (name []) (name [ 1 ]) (name [ 1; 2 ]) (name [ 1; 2; 3 ])
    stdout: |
      0 1 12 -1

  - id: cons-groups-to-the-right
    title: A chain of cons patterns takes items from the front and leaves the rest
    requirement: patterns.list
    source: |
      let split = function a :: b :: rest -> a * 100 + b * 10 + List.length rest | _ -> -1
      printfn "%d %d %d" (split [ 1; 2 ]) (split [ 1; 2; 7; 7; 7 ]) (split [ 1 ])
    stdout: |
      120 123 -1

  - id: tail-is-not-copied
    title: The tail that a cons pattern binds is the list's own tail
    requirement: patterns.list
    source: |
      let shared = [ 2; 3 ]
      match 1 :: shared with
      | _ :: tail -> printfn "%b" (obj.ReferenceEquals (tail, shared))
      | [] -> printfn "empty"
    stdout: |
      true

  - id: lists-of-empty-values
    title: A list that holds an empty list, None or unit is not empty
    requirement: patterns.list
    source: |
      let filled items = match items with [] -> false | _ :: _ -> true
      let inner = function [ [] ] -> "one empty" | [] :: _ -> "starts empty" | _ -> "other"
      printfn "%b %b" (filled [ (None: int option) ]) (filled [ () ])
      printfn "%s, %s, %s" (inner [ [] ]) (inner [ []; [ 1 ] ]) (inner [])
    stdout: |
      true true
      one empty, starts empty, other

  - id: commas-make-one-item
    title: Commas in a list pattern make a single tuple item
    requirement: patterns.list
    source: |
      let sum = function [ a, b ] -> a + b | _ -> 0
      printfn "%d %d" (sum [ (1, 2) ]) (sum [ (1, 2); (3, 4) ])
    stdout: |
      3 0

  - id: list-pattern-on-a-sequence
    title: A list pattern cannot match a sequence
    requirement: patterns.list
    source: |
      let empty (items: seq<int>) =
          match items with
          | [] -> true //~ error FS0001
          | _ -> false //~? warning FS0026

  - id: array-of-exact-length
    title: An array pattern matches that length only
    requirement: patterns.array
    source: |
      let name = function [||] -> 0 | [| a |] -> a | [| a; 0; c |] -> a * 10 + c | _ -> -1
      printfn "%d %d %d" (name [||]) (name [| 7 |]) (name [| 1; 0; 2 |])
      printfn "%d %d %d" (name [| 1; 0 |]) (name [| 1; 5; 2 |]) (name [| 1; 0; 2; 3 |])
    stdout: |
      0 7 12
      -1 -1 -1

  - id: null-array-matches-no-length
    title: A null array passes every array pattern without throwing
    requirement: patterns.null-array
    source: |
      let name (items: string[]) = match items with [||] -> "empty" | [| _ |] -> "one" | _ -> "other"
      printfn "%s" (name null)
    stdout: |
      other

  - id: array-item-is-read-at-the-match
    title: Variables keep the items that an array had when it was matched
    requirement: patterns.array
    source: |
      let swap (items: int[]) =
          match items with
          | [| a; b |] ->
              items[0] <- b
              items[1] <- a
          | _ -> ()
      let items = [| 1; 2 |]
      swap items
      printfn "%d %d" items[0] items[1]
    stdout: |
      2 1

  - id: struct-item-of-an-array
    title: An item of an array can be matched against a case of a struct union
    requirement: patterns.array
    source: |
      let only = function [| ValueSome n |] -> n | _ -> 0
      printfn "%d" (only [| ValueSome 4 |])
    stdout: |
      4
