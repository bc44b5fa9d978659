title: Active patterns
cases:
  - id: single-case-converts
    title: A single-case pattern hands its result to the pattern after it
    requirement: patterns.active-total
    source: |
      let (|Halves|) n = (n / 2, n % 2)
      let describe = function Halves (half, 0) -> half | Halves (half, _) -> -half
      printfn "%d %d" (describe 8) (describe 7)
    stdout: |
      4 -3

  - id: single-case-result-may-be-none
    title: A total pattern matches even when its result is None
    requirement: patterns.active-total
    source: |
      let (|Head|) items = List.tryHead items
      let first (Head found) = defaultArg found -1
      printfn "%d %d" (first [ 4 ]) (first [])
    stdout: |
      4 -1

  - id: input-of-another-type
    title: The input must have the type that the active pattern takes
    requirement: patterns.active-total
    source: |
      let (|Length|) (text: string) = text.Length
      let size (number: int) =
          match number with //~? warning FS0025
          | Length _ -> 0 //~ error FS0001

  - id: cases-carry-their-own-data
    title: Each case of a multi-case pattern carries its own type of data
    requirement: patterns.active-multi-case
    source: |
      let (|Zero|Small|Pair|) n = if n = 0 then Zero elif n < 10 then Small (string n) else Pair (n / 10, n % 10)
      let describe = function Pair (a, b) -> string (a + b) | Zero -> "zero" | Small text -> text + "!"
      printfn "%s %s %s" (describe 0) (describe 4) (describe 35)
    stdout: |
      zero 4! 8

  - id: seven-cases
    title: A pattern may have seven cases
    requirement: patterns.active-multi-case
    source: |
      let (|Mon|Tue|Wed|Thu|Fri|Sat|Sun|) = function 0 -> Mon | 1 -> Tue | 2 -> Wed | 3 -> Thu | 4 -> Fri | 5 -> Sat | _ -> Sun
      let letter = function Sun -> "g" | Sat -> "f" | Fri -> "e" | Thu -> "d" | Wed -> "c" | Tue -> "b" | Mon -> "a"
      printfn "%s" (String.concat "" (List.map letter [ 0 .. 6 ]))
    stdout: |
      abcdefg

  - id: eight-cases
    title: A pattern may not have eight cases
    requirement: patterns.active-multi-case
    source: |
      let (|A|B|C|D|E|F|G|H|) (n: int) = failwith "unused" //~ error FS0265

  - id: result-is-a-choice
    title: A multi-case pattern is a function that returns a Choice, in the order of its names
    requirement: patterns.active-multi-case
    source: |
      let (|Low|High|) n = if n < 5 then Choice1Of2 n else Choice2Of2 (n - 5)
      let viaPattern = function Low n -> n | High n -> 100 + n
      let viaFunction n = match (|Low|High|) n with Choice1Of2 _ -> "low" | Choice2Of2 _ -> "high"
      printfn "%d %d %s" (viaPattern 3) (viaPattern 7) (viaFunction 7)
    stdout: |
      3 102 high

  - id: two-patterns-in-one-match
    title: Cases of two multi-case patterns can be mixed in one match
    requirement: patterns.active-multi-case
    source: |
      let (|Even|Odd|) n = if n % 2 = 0 then Even else Odd
      let (|Low|High|) n = if n < 5 then Low else High
      let name = function Even & Low -> "a" | High -> "b" | Odd -> "c" | _ -> "d" //~? warning FS0026
      printfn "%s %s %s %s" (name 2) (name 6) (name 7) (name 3)
    stdout: |
      a b b c

  - id: multi-case-cannot-be-partial
    title: A pattern with several cases cannot also be partial
    requirement: patterns.active-definition
    source: |
      let (|Low|High|_|) (n: int) = None //~ error FS3872

  - id: case-name-must-be-capitalised
    title: The name of an active pattern's case must start with a capital
    requirement: patterns.active-definition
    source: |
      let (|small|_|) n = if n < 5 then Some () else None //~ error FS0623

  - id: pattern-must-be-a-function
    title: A value that is not a function cannot be an active pattern
    requirement: patterns.active-definition
    source: |
      let (|Yes|No|) = Choice<unit, unit>.Choice1Of2 () //~ error FS1209

  - id: local-pattern-captures
    title: An active pattern can be defined in a function and use its arguments
    requirement: patterns.active-definition
    source: |
      let countAbove limit items =
          let (|Above|_|) n = if n > limit then Some () else None
          items |> List.sumBy (function Above -> 1 | _ -> 0)
      printfn "%d %d" (countAbove 1 [ 1; 2; 3 ]) (countAbove 2 [ 1; 2; 3 ])
    stdout: |
      2 1

  - id: pattern-as-a-parameter
    title: A function can take an active pattern as an argument
    requirement: patterns.active-definition
    source: |
      let firstOr fallback (|Wanted|_|) = function Wanted found :: _ -> found | _ -> fallback
      let half n = if n % 2 = 0 then Some (n / 2) else None
      printfn "%d %d" (firstOr 0 half [ 8 ]) (firstOr 0 half [ 7 ])
    stdout: |
      4 0

  - id: none-goes-to-the-next-rule
    title: A partial pattern fails on None, and also when the pattern after it fails
    requirement: patterns.active-partial
    source: |
      let (|Half|_|) n = if n % 2 = 0 then Some (n / 2) else None
      let describe = function Half 1 -> 100 | Half n -> n | _ -> -1
      printfn "%d %d %d" (describe 2) (describe 8) (describe 7)
    stdout: |
      100 4 -1

  - id: some-of-an-empty-value-matches
    title: A partial pattern matches when it returns Some of None, null or zero
    requirement: patterns.active-partial
    source: |
      let (|First|_|) items = List.tryHead items
      let found items = match items with First _ -> true | _ -> false
      let inner = function First None -> "none" | First (Some _) -> "some" | _ -> "empty"
      printfn "%b %b %s %s" (found [ (null: string) ]) (found [ 0 ]) (inner [ None ]) (inner ([]: int option list))
    stdout: |
      true true none empty

  - id: partial-patterns-may-overlap
    title: A value that one partial pattern matched can still match another in a later rule
    requirement: patterns.active-partial
    source: |
      let (|Even|_|) n = if n % 2 = 0 then Some () else None
      let (|Big|_|) n = if n > 9 then Some () else None
      let name = function Even, true -> "even" | Big, _ -> "big" | 4, _ -> "four" | _ -> "other"
      printfn "%s %s %s" (name (12, true)) (name (12, false)) (name (4, false))
    stdout: |
      even big four

  - id: generic-result-at-two-types
    title: One generic pattern used at two result types is two different tests
    requirement: patterns.active-partial
    source: |
      let inline (|Default|_|) (wanted: bool) : 'T option = if wanted then Some LanguagePrimitives.GenericOne else None
      let name = function
          | Default (2: int) -> "int"
          | Default (1L: int64) -> "int64"
          | _ -> "neither"
      printfn "%s %s" (name true) (name false)
    stdout: |
      int64 neither

  - id: partial-must-return-an-option
    title: A partial pattern cannot return a plain number
    requirement: patterns.active-partial
    source: |
      let (|Half|_|) (n: int) : int = n / 2 //~ error FS0001

  - id: same-pattern-with-different-arguments
    title: Each use of a parameterised pattern gets its own arguments
    requirement: patterns.active-parameters
    source: |
      let (|Times|_|) factor n = if n % factor = 0 then Some (n / factor) else None
      let describe = function Times 5 n -> 500 + n | Times 3 n -> 300 + n | _ -> 0
      printfn "%d %d %d" (describe 15) (describe 9) (describe 7)
    stdout: |
      503 303 0

  - id: total-pattern-with-different-arguments
    title: Two uses of a total pattern on one value do not share a result
    requirement: patterns.active-parameters
    source: |
      let (|Modulo|) divisor n = n % divisor
      let describe = function Modulo 3 0 & Modulo 5 0 -> "both" | Modulo 3 0 -> "three" | Modulo 5 0 -> "five" | _ -> "none"
      printfn "%s %s %s %s" (describe 30) (describe 9) (describe 10) (describe 7)
    stdout: |
      both three five none

  - id: argument-is-an-expression
    title: A name in an argument's place is read as a value, not bound
    requirement: patterns.active-parameters
    source: |
      let (|Between|_|) low high n = if low <= n && n <= high then Some (n - low) else None
      let offset start = function Between start 20 by -> by | _ -> -1
      printfn "%d %d" (offset 10 13) (offset 15 13)
    stdout: |
      3 -1

  - id: arguments-of-every-form
    title: A list, a tuple, an application and null can each be an argument
    requirement: patterns.active-parameters
    source: |
      let (|With|) extra input = (extra, input)
      let double n = n * 2
      let show (With [ 1; 2 ] (items, _) & With (3, "a") ((n, word), _) & With (double 4) (eight, _) & With null (nothing: string, _)) =
          printfn "%d %d %s %d %b" (List.sum items) n word eight (isNull nothing)
      show ()
    stdout: |
      3 3 a 8 true

  - id: unit-result-may-be-left-out
    title: A pattern that returns unit needs only its arguments
    requirement: patterns.active-parameters
    source: |
      let (|Over|_|) limit n = if n > limit then Some () else None
      let size = function Over 100 -> "huge" | Over 10 () -> "big" | _ -> "small"
      printfn "%s %s %s" (size 101) (size 11) (size 10)
    stdout: |
      huge big small

  - id: argument-left-out
    title: A parameterised pattern cannot be used without its argument
    requirement: patterns.active-parameters
    source: |
      let (|Times|_|) (factor: int) (n: int) = if n % factor = 0 then Some (n / factor) else None
      let any (number: int) =
          match number with //~? warning FS0025
          | Times -> true //~ error FS3868
          | _ -> false //~? warning FS0026

  - id: multi-case-takes-no-parameters
    title: A multi-case pattern cannot be used with an argument
    requirement: patterns.active-parameters
    source: |
      let (|Under|Over|) limit n = if n < limit then Under n else Over n
      let small number =
          match number with //~? warning FS0025
          | Under 5 _ -> true //~ error FS0722
          | _ -> false //~? warning FS0026

  - id: struct-return
    title: With a Struct return attribute, a partial pattern returns a value option
    requirement: patterns.active-struct
    source: |
      [<return: Struct>]
      let (|Half|_|) n = if n % 2 = 0 then ValueSome (n / 2) else ValueNone
      let describe = function Half 0 -> 100 | Half n -> n | _ -> -1
      printfn "%d %d %d" (describe 0) (describe 8) (describe 7)
    stdout: |
      100 4 -1

  - id: struct-return-with-an-option
    title: With a Struct return attribute, a partial pattern cannot return an ordinary option
    requirement: patterns.active-struct
    source: |
      [<return: Struct>]
      let (|Half|_|) n = if n % 2 = 0 then Some (n / 2) else None //~ error FS0001

  - id: value-option-without-the-attribute
    title: From F# 9 a partial pattern may return a value option with no attribute
    requirement: patterns.active-return-type
    source: |
      let (|Half|_|) n = if n % 2 = 0 then ValueSome (n / 2) else ValueNone //~ [<9.0] error
      let describe = function Half n -> n | _ -> -1 //~? [<9.0] error //~? [<9.0] warning FS0026
      printfn "%d %d" (describe 8) (describe 7)
    stdout: |
      4 -1

  - id: boolean-return
    title: From F# 9 a partial pattern may return a Boolean
    requirement: patterns.active-return-type
    source: |
      let (|Even|_|) n = n % 2 = 0 //~ [<9.0] error
      let describe = function Even -> "even" | _ -> "odd" //~? [<9.0] error //~? [<9.0] warning FS0026
      printfn "%s %s" (describe 8) (describe 7)
    stdout: |
      even odd

  - id: boolean-return-has-no-result
    title: A Boolean pattern has no result to bind
    requirement: patterns.active-return-type
    language: ">=9.0"
    source: |
      let (|Even|_|) n = n % 2 = 0
      let describe number =
          match number with //~? warning FS0025
          | Even result -> 1 //~ error FS3868
          | _ -> 0 //~? warning FS0026

  - id: boolean-return-with-an-argument
    title: What follows a Boolean pattern is its argument
    requirement: patterns.active-return-type
    language: ">=9.0"
    source: |
      let (|Over|_|) limit n = n > limit
      let size = function Over 100 -> "huge" | Over 10 -> "big" | _ -> "small"
      printfn "%s %s %s" (size 101) (size 11) (size 10)
    stdout: |
      huge big small

  - id: null-as-a-partial-result
    title: A null that a generic partial active pattern returns in Some is matched as null
    requirement: patterns.active-partial
    source: |
      let (|Last|_|) items = List.tryLast items
      let endsInNull (names: string list) = match names with Last null -> true | _ -> false
      printfn "%b" (endsInNull [ "a"; null ])
    stdout: |
      true
