title: Building a value from a case
cases:
  - id: arguments-in-order
    title: The arguments of a case are evaluated once each, from left to right
    requirement: unions.construction
    source: |
      type Span = Span of int * int * int
      let note n =
          printfn "%d" n
          n
      let (Span (a, b, c)) = Span (note 3, note 1, note 2)
      printfn "%d%d%d" a b c
    stdout: |
      3
      1
      2
      312

  - id: field-holds-the-value-of-its-time
    title: A field keeps the value that a mutable had when the case was built
    requirement: unions.construction
    source: |
      type Snapshot = Taken of int | Missed
      let run () =
          let mutable level = 1
          let snapshot = Taken level
          level <- 2
          match snapshot with Taken n -> n * 10 + level | Missed -> 0
      printfn "%d" (run ())
    stdout: |
      12

  - id: wrong-field-type
    title: An argument must have the type of its field
    requirement: unions.construction
    source: |
      type Reading = Valid of int | Lost
      let reading = Valid "seven" //~ error FS0001

  - id: too-many-arguments
    title: A case takes no more arguments than it has fields
    requirement: unions.construction
    source: |
      type Span = Span of int * int
      let span = Span (1, 2, 3) //~ error FS0019

  - id: argument-for-no-field
    title: A case without fields takes no argument
    requirement: unions.construction
    source: |
      type Reading = Valid of int | Lost
      let reading = Lost 1 //~ error FS0003

  - id: argument-is-upcast
    title: An argument is upcast to the type of its field
    requirement: unions.construction
    source: |
      type Source = Many of seq<int> | Anything of obj
      let size source = match source with Many items -> Seq.length items | Anything _ -> 1
      printfn "%d %d" (size (Many [ 4; 5; 6 ])) (size (Anything "x"))
    stdout: |
      3 1

  - id: case-as-a-function-of-a-tuple
    title: A case with several fields is a function of one tuple
    requirement: unions.case-as-function
    source: |
      type Entry = Entry of string * int
      for Entry (name, score) in List.map Entry [ "ann", 1; "bo", 2 ] do
          printfn "%s %d" name score
    stdout: |
      ann 1
      bo 2

  - id: case-is-not-curried
    title: A case with several fields is not a curried function
    requirement: unions.case-as-function
    source: |
      type Entry = Entry of string * int
      let make: string -> int -> Entry = Entry //~ error FS0001

  - id: function-field
    title: A curried function keeps its shape through a case used as a function
    requirement: unions.case-as-function
    source: |
      type Rule = Rule of (int -> int -> int)
      for Rule combine in List.map Rule [ (-); (fun a -> fun b -> a * b) ] do
          let fromSeven = combine 7
          printfn "%d" (fromSeven 2)
    stdout: |
      5
      14

  - id: tuple-field-binds-whole
    title: A parenthesised tuple is one field, which a variable can bind
    requirement: unions.tuple-field
    source: |
      type Spot = Spot of (int * int)
      let pair = (3, 4)
      let (Spot whole) = Spot pair
      let (Spot (x, _)) = Spot pair
      printfn "%d %d" x (snd whole)
    stdout: |
      3 4

  - id: two-fields-do-not-bind-whole
    title: Two fields cannot be bound by one variable
    requirement: unions.tuple-field
    source: |
      type Spot = Spot of int * int
      let whole (Spot pair) = 0 //~ error FS0727

  - id: two-fields-from-a-tuple-value
    title: Two fields can be filled from one tuple value
    requirement: unions.tuple-field
    source: |
      type Spot = Spot of int * int
      let pair = (3, 4)
      let (Spot (x, y)) = Spot pair
      printfn "%d %d" x y
    stdout: |
      3 4
