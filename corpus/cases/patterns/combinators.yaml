title: Or, and, as and annotated patterns
cases:
  - id: alternatives-bind-from-different-places
    title: Each alternative binds the variables from its own positions
    requirement: patterns.or
    source: |
      type Move = Forward of int * int | Back of int * int
      let digits (Forward (a, b) | Back (b, a)) = a * 10 + b
      printfn "%d %d" (digits (Forward (1, 2))) (digits (Back (1, 2)))
    stdout: |
      12 21

  - id: leftmost-alternative-binds
    title: When two alternatives match, the left one gives the bindings
    requirement: patterns.or
    source: |
      let either = function (Some n, _) | (_, Some n) -> n | _ -> 0
      printfn "%d %d" (either (Some 1, Some 2)) (either (None, Some 2))
    stdout: |
      1 2

  - id: leftmost-alternative-after-an-earlier-rule
    title: The left alternative wins even when an earlier rule has already tested the right one's column
    requirement: patterns.or
    source: |
      let either = function
          | (Some 0, None) -> -1
          | (_, Some n) | (Some n, _) -> n
          | (None, None) -> 0
      printfn "%d %d" (either (Some 1, Some 2)) (either (Some 1, None))
    stdout: |
      2 1

  - id: variable-missing-from-one-side
    title: Both alternatives must bind every variable
    requirement: patterns.or-variables
    source: |
      let size value =
          match value with //~? warning FS0025
          | Some count | None -> 0 //~ error FS0018

  - id: variable-only-on-the-right
    title: The right alternative may not bind a variable that the left does not
    requirement: patterns.or-variables
    source: |
      let size value =
          match value with //~? warning FS0025
          | None | Some count -> 0 //~ error FS0018

  - id: variable-at-two-types
    title: A variable must have one type in both alternatives
    requirement: patterns.or-variables
    source: |
      type Field = Number of int | Text of string
      let any field =
          match field with //~? warning FS0025
          | Number value | Text value -> 0 //~ error FS0001

  - id: both-sides-must-match
    title: A conjunction matches when both sides do, and binds the variables of both
    requirement: patterns.and
    source: |
      let pick = function (0, y) & (x, 1) -> x + y + 10 | _ -> 0
      printfn "%d %d %d" (pick (0, 1)) (pick (0, 2)) (pick (2, 1))
    stdout: |
      11 0 0

  - id: same-variable-on-both-sides
    title: The two sides of a conjunction cannot bind the same variable
    requirement: patterns.and
    source: |
      let pick pair =
          match pair with
          | (item, _) & (_, item) -> 0 //~ error FS0038

  - id: as-names-the-whole
    title: An as pattern binds the very value whose parts it also binds
    requirement: patterns.as
    source: |
      let original = [ 4; 5 ]
      match original with
      | (head :: _) as whole -> printfn "%d %b" head (obj.ReferenceEquals (whole, original))
      | [] -> printfn "empty"
    stdout: |
      4 true

  - id: as-names-a-tuple-written-in-place
    title: A tuple that is written as the input can be named as a whole
    requirement: patterns.as
    source: |
      let pick a b =
          match a, b with
          | (0, _) as pair -> snd pair
          | pair -> fst pair
      printfn "%d %d" (pick 0 7) (pick 3 7)
    stdout: |
      7 3

  - id: as-repeats-a-variable
    title: The name after as cannot be one that the pattern already binds
    requirement: patterns.as
    source: |
      let pick value =
          match value with
          | Some item as item -> 0 //~ error FS0038
          | None -> 1

  - id: pattern-to-the-right-of-as
    title: The right side of as may be a pattern that can fail
    requirement: patterns.as-pattern
    source: |
      let pick = function
          | whole as Some 1 -> Option.count whole
          | _ as Some n -> n * 10
          | None -> 0
      printfn "%d %d %d" (pick (Some 1)) (pick (Some 2)) (pick None)
    stdout: |
      1 20 0

  - id: pattern-after-a-type-test
    title: After a type test, the right side of as matches at the tested type
    requirement: patterns.as-pattern
    source: |
      type Parcel = Letter | Crate of int
      let weight (item: obj) =
          match item with
          | :? Parcel as Crate kilos -> kilos
          | :? string as ("feather" | "leaf") -> 0
          | _ -> -1
      printfn "%d %d %d %d" (weight (Crate 8)) (weight Letter) (weight "leaf") (weight "brick")
    stdout: |
      8 -1 0 -1

  - id: type-test-does-not-flow-left
    title: A type test to the right of as does not narrow the pattern to its left
    requirement: patterns.as-pattern
    source: |
      let isThree (item: obj) =
          match item with
          | 3 as :? int -> true //~ error FS0001
          | _ -> false //~? warning FS0026

  - id: as-takes-in-a-whole-tuple
    title: Without parentheses, as names the whole tuple to its left
    requirement: patterns.precedence
    source: |
      let pick = function a, b as pair -> a + b + fst pair
      printfn "%d" (pick (1, 20))
    stdout: |
      22

  - id: as-takes-in-all-alternatives
    title: Without parentheses, as names the value of every alternative to its left
    requirement: patterns.precedence
    source: |
      let pick = function 1 | 2 as small -> small * 10 | _ -> 0
      printfn "%d %d %d" (pick 1) (pick 2) (pick 3)
    stdout: |
      10 20 0

  - id: comma-binds-tighter-than-bar
    title: A bar between tuples separates whole tuples
    requirement: patterns.precedence
    source: |
      let pick = function 0, 1 | 2, 3 -> true | _ -> false
      printfn "%b %b %b" (pick (0, 1)) (pick (2, 3)) (pick (0, 3))
    stdout: |
      true true false

  - id: ampersand-binds-tighter-than-bar
    title: A conjunction is one alternative of the or-pattern around it
    requirement: patterns.precedence
    source: |
      let pick = function (0, _) & (_, 0) | (1, 1) -> true | _ -> false
      printfn "%b %b %b" (pick (0, 0)) (pick (1, 1)) (pick (0, 1))
    stdout: |
      true true false

  - id: cons-between-case-and-comma
    title: Cons binds looser than a case's argument and tighter than a comma
    requirement: patterns.precedence
    source: |
      let pick = function Some a :: _, b :: _ -> a + b | _ -> 0
      printfn "%d" (pick ([ Some 1 ], [ 20 ]))
    stdout: |
      21

  - id: annotation-guides-inference
    title: An annotation on a part of a pattern fixes the type of the input
    requirement: patterns.annotation
    source: |
      let firstLength = function (word: string) :: _ -> word.Length | [] -> 0
      printfn "%d" (firstLength [ "four" ])
    stdout: |
      4

  - id: annotation-is-not-a-type-test
    title: An annotation does not narrow an object to a subtype
    requirement: patterns.annotation
    source: |
      let size (item: obj) =
          match item with //~? warning FS0025
          | (text: string) -> 1 //~ error FS0001

  - id: variable-bound-by-as-on-one-side
    title: One alternative may bind with as what the other binds directly
    requirement: patterns.or-variables
    source: |
      let rest = function (0 :: items) | (([] | _ :: _) as items) -> List.length items
      printfn "%d %d %d" (rest [ 0; 1; 2 ]) (rest [ 5; 1; 2 ]) (rest [])
    stdout: |
      2 3 0

  # The first marker makes FS0073 a code that is judged, on every other line.
  - id: one-array-on-both-sides-of-and
    title: An incomplete match whose conjunction tests one array twice gets its warning, and no internal error
    requirement: patterns.incomplete-match-guarded
    source: |
      let unrelated = 0 //~? warning FS0073
      let pick flags =
          match flags with //~ warning FS0025
          | [| true |] -> 0
          | [| _ |] & [| _ |] -> 1

  - id: fields-of-two-cases-under-and
    title: A conjunction of two cases matches nothing, whatever the types of their fields
    requirement: patterns.and
    source: |
      type Answer = Flag of bool | Text of string
      let pick answer =
          match answer with
          | Text _ & Flag false -> 0 //~? warning FS0026
          | Text "yes" -> 1
          | _ -> 2
      printfn "%d %d %d" (pick (Text "yes")) (pick (Text "no")) (pick (Flag false))
    stdout: |
      1 2 2
