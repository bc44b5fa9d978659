title: Text that is no pattern, or no definition of one
cases:
  - id: arguments-without-a-space
    title: Two argument patterns need a space between them
    requirement: patterns.syntax
    source: |
      let (|Between|_|) low high n = if low <= n && n <= high then Some n else None
      let read low = function Between low(9) n -> n | _ -> 0 //~ error FS0584

  - id: missing-item-of-a-tuple
    title: A tuple pattern cannot leave an item out
    requirement: patterns.syntax
    source: |
      let first pair = match pair with (a, , c) -> a //~ error FS3546

  - id: lone-comma
    title: A comma alone is no pattern
    requirement: patterns.syntax
    source: |
      let first (,) = 0 //~ error FS3547

  - id: quotation-as-a-pattern
    title: A quotation is no pattern, though it may be the argument of an active pattern
    requirement: patterns.syntax
    source: |
      let read = function <@ 1 @> -> 1 | _ -> 0 //~ error FS0731 //~? warning FS0026

  - id: attribute-in-a-rule
    title: A pattern in a rule cannot carry an attribute
    requirement: patterns.misplaced-forms
    source: |
      let read n = match n with ([<System.Obsolete>] value) -> value //~ error FS0683 //~? warning FS0842

  - id: type-arguments-on-a-case
    title: A case in a pattern takes no type arguments
    requirement: patterns.syntax
    source: |
      let read = function Some<'T> n -> n | None -> 0 //~ error FS0721

  - id: redundant-punctuation
    title: A pattern may have spare parentheses, and a list, array or record pattern a last semicolon
    requirement: patterns.syntax
    source: |
      type Size = { Width: int }
      let read = function (([ a; ]), [| b; |], { Width = (c); }) -> a + b + c | _ -> 0
      System.Console.WriteLine(string (read ([ 1 ], [| 2 |], { Width = 3 })))
    stdout: |
      6

  - id: curried-arguments-for-one-field
    title: A case with one field takes one pattern, not two in a row
    requirement: patterns.union-case-arguments
    source: |
      let read = function Some first second -> 1 | None -> 0 //~ error FS0726

  - id: tuple-in-a-recursive-module
    title: A recursive module takes no pattern in a let, as a let rec takes none
    requirement: patterns.let
    source: |
      module rec Limits =
          let least, most = 1, 9 //~ error FS0873

  - id: type-as-a-pattern
    title: The name of a type is no pattern
    requirement: patterns.name-resolution
    source: |
      let isText (value: obj) = match value with System.String -> true | _ -> false //~ error FS0730

  - id: wildcard-as-an-argument
    title: The argument of an active pattern is an expression, so it cannot be a wildcard
    requirement: patterns.active-parameters
    source: |
      let (|Plus|) amount n = n + amount
      let read = function Plus _ sum -> sum //~ error FS0723 //~? warning FS0025

  - id: named-fields-on-an-active-pattern
    title: An active pattern has no fields to name
    requirement: patterns.named-fields
    links: [https://github.com/dotnet/fsharp/issues/1394]
    source: |
      let (|Even|Odd|) n = if n % 2 = 0 then Even n else Odd n
      let read = function Even (half = n) -> n | Odd n -> n //~ error FS3210

  - id: bar-in-a-case-name
    title: The name of an active pattern's case cannot hold a bar
    requirement: patterns.misplaced-forms
    source: |
      let (|``Yes|No``|) (n: int) = n //~ error FS0624

  - id: active-pattern-as-a-member
    title: An active pattern cannot be a method
    requirement: patterns.misplaced-forms
    source: |
      type Parser() =
          member _.(|Digit|_|) (letter: char) = Some letter //~ error FS0827

  - id: case-that-is-never-returned
    title: The data of each case must have a type that the input decides
    requirement: patterns.misplaced-forms
    source: |
      let (|Small|Large|) (n: int) = Small n //~ error FS1210

  - id: use-of-a-multi-case-partial-pattern
    title: A pattern that is both multi-case and partial cannot be used through a parameter either
    requirement: patterns.active-definition
    source: |
      let read (|Low|High|_|) (n: int) = match n with Low -> 0 | _ -> 1 //~ error FS1107

  - id: struct-return-on-a-total-pattern
    title: A total active pattern cannot have a Struct return
    requirement: patterns.active-struct
    source: |
      [<return: Struct>]
      let (|Twice|) n = n * 2 //~ error FS3385

  - id: literal-bound-by-an-active-pattern
    title: A literal cannot be defined through an active pattern
    requirement: patterns.misplaced-forms
    source: |
      let (|Twice|) n = n * 2
      [<Literal>]
      let (Twice size) = 4 //~ error FS3396
