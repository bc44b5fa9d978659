title: What patterns tell the checker of nullness
cases:
  - id: variable-after-null
    title: After a rule for null, a variable is not null
    requirement: patterns.null-narrowing
    language: ">=9.0"
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      let length (text: string | null) =
          match text with
          | null -> -1
          | present -> present.Length
      System.Console.WriteLine(string (length null) + " " + string (length "abc"))
    stdout: |
      -1 3

  - id: variable-before-null
    title: A variable in a rule above the one for null may be null
    requirement: patterns.null-narrowing
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      let length on (text: string | null) =
          match text with
          | early when on -> early.Length //~ warning FS3261
          | null -> -1
          | present -> present.Length

  - id: guarded-null-rules-nothing-out
    title: A guarded rule for null leaves later variables nullable
    requirement: patterns.null-narrowing
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      let length on (text: string | null) =
          match text with
          | null when on -> -1
          | other -> other.Length //~ warning FS3261

  - id: each-column-of-a-tuple
    title: A rule for null in each column, or one or-pattern for both, rules null out of a pair
    requirement: patterns.null-narrowing
    language: ">=9.0"
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      let apart (left: string | null) (right: string | null) =
          match left, right with
          | null, _ -> -1
          | _, null -> -2
          | a, b -> a.Length + b.Length
      let together (left: string | null) (right: string | null) =
          match left, right with
          | null, _ | _, null -> -1
          | a, b -> a.Length + b.Length

  - id: both-null-rules-out-neither
    title: A rule for two nulls leaves each of them possible alone
    requirement: patterns.null-narrowing
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      let total (left: string | null) (right: string | null) =
          match left, right with
          | null, null -> 0
          | a, b ->
              let first = a.Length //~ warning FS3261
              first + b.Length //~ warning FS3261

  - id: null-beside-a-constant
    title: A rule for null beside a constant leaves null possible with other constants
    requirement: patterns.null-narrowing
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/19042]
    flags: [--checknulls+]
    source: |
      let label (urgent: bool) (note: string | null) =
          match urgent, note with
          | false, null -> 1
          | _, text -> text.Length //~ warning FS3261

  - id: null-is-ruled-out-in-a-tuple
    title: Rules that cover null between them rule it out of a column
    requirement: patterns.null-narrowing-exact
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/19042]
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      let label (urgent: bool) (note: string | null) =
          match urgent, note with
          | true, _ -> 0
          | false, null -> 1
          | false, text -> text.Length
      System.Console.WriteLine(string (label true null) + string (label false null) + string (label false "abc"))
    stdout: |
      013

  - id: through-an-abbreviation
    title: Null is ruled out of an abbreviation for a nullable type
    requirement: patterns.null-narrowing
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/18488]
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      type Remark = string | null
      let length (remark: Remark) =
          match remark with
          | null -> 0
          | text -> text.Length
      let show (value: objnull) : obj =
          match value with
          | null -> obj ()
          | present -> present

  - id: in-a-list-expression
    title: Null is ruled out by a match inside a list expression
    requirement: patterns.null-narrowing
    language: ">=9.0"
    links:
      - https://github.com/dotnet/fsharp/issues/19644
      - https://github.com/dotnet/fsharp/pull/19743
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      let lengths (texts: (string | null) list) =
          [ for text in texts do
              match text with
              | null -> ()
              | present -> yield present.Length ]

  - id: in-function-and-builders
    title: Null is ruled out in a function expression, in an async block and by match!
    requirement: patterns.null-narrowing
    language: ">=9.0"
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      let length: (string | null) -> int = function null -> 0 | text -> text.Length
      let inside (text: string | null) = async { match text with null -> return 0 | present -> return present.Length }
      let awaited (text: Async<string | null>) = async { match! text with null -> return 0 | present -> return present.Length }

  - id: of-a-type-parameter
    title: Null is ruled out of a nullable type parameter
    requirement: patterns.null-narrowing
    language: ">=9.0"
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      let orElse (fallback: 'T) (value: 'T | null) : 'T =
          match value with
          | null -> fallback
          | present -> present
      System.Console.WriteLine(orElse "none" null + " " + orElse "none" "some")
    stdout: |
      none some

  - id: by-active-patterns
    title: NonNull and NonNullQuick give values that are not null, and Null alone rules nothing out
    requirement: patterns.null-narrowing
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/17432]
    flags: [--checknulls+]
    source: |
      let split (text: string | null) = match text with Null -> 0 | NonNull present -> present.Length
      let quick (NonNullQuick (text: string)) = text.Length
      let partly (text: string | null) = match text with NonNull "" -> 0 | other -> other.Length //~ warning FS3261

  - id: null-pattern-on-a-plain-string
    title: A rule for null on a type that excludes it is warned of
    requirement: patterns.null-checking
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      let length (text: string) =
          match text with
          | null -> 0 //~ warning FS3261
          | _ -> 1

  - id: null-pattern-on-a-number
    title: A rule for null on a value type stays an error when nullness is checked
    requirement: patterns.null-checking
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/17423]
    flags: [--checknulls+]
    source: |
      let isZero (n: int) =
          match n with
          | null -> false //~ error FS0043
          | _ -> true

  - id: nullable-body-in-a-later-rule
    title: A rule that gives null is warned of when the match must give a plain string
    requirement: patterns.null-checking
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      let name (n: int) : string =
          match n with
          | 0 -> "zero"
          | _ -> null //~ warning FS3261

  - id: nullable-result-of-a-match
    title: The bodies of a match that may give null can be null or not in any order
    requirement: patterns.null-checking
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/18015]
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      let name (n: int) (other: string | null) : string | null =
          match n with
          | 0 -> n.ToString()
          | 1 -> null
          | _ -> other

  - id: nullable-first-body-is-inferred
    title: A match whose first body is null has a nullable type
    requirement: patterns.null-checking
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/18012]
    flags: [--checknulls+]
    source: |
      let name (known: bool) =
          match known with
          | false -> null
          | true -> "known"
      let length = (name true).Length //~ warning FS3261

  - id: off-by-default
    title: Without the flag, using a variable that may be null is not warned of
    requirement: patterns.null-checking
    language: ">=9.0"
    absent: [FS3261]
    source: |
      let length (text: string | null) = match text with "" -> 0 | other -> other.Length
