title: Matches that a compiler may expand beyond any bound
cases:
  - id: many-partial-alternatives-under-one-guard
    title: Twenty-four alternatives with partial active patterns under one guard compile in bounded time
    requirement: patterns.bounded-compilation
    slow: true
    links:
      - https://github.com/dotnet/fsharp/issues/18425
      - https://github.com/dotnet/fsharp/pull/20244
    source: |
      let (|At|_|) (wanted: int) (n: int) = if n = wanted then Some () else None
      let pick enabled n =
          match n with
          | At 1 | At 2 | At 3 | At 4 | At 5 | At 6 | At 7 | At 8
          | At 9 | At 10 | At 11 | At 12 | At 13 | At 14 | At 15 | At 16
          | At 17 | At 18 | At 19 | At 20 | At 21 | At 22 | At 23 | At 24 when enabled -> "listed"
          | _ -> "other"
      System.Console.WriteLine(pick true 24 + " " + pick false 24 + " " + pick true 25)
    stdout: |
      listed other other

  - id: many-partial-alternatives-in-pairs
    title: Twenty-four alternatives that each pair a partial active pattern with a constant compile in bounded time
    requirement: patterns.bounded-compilation
    links: [https://github.com/dotnet/fsharp/issues/18425]
    source: |
      let (|At|_|) (wanted: int) (n: int) = if n = wanted then Some () else None
      let pick pair =
          match pair with
          | At 1, "a" | At 2, "a" | At 3, "a" | At 4, "a" | At 5, "a" | At 6, "a" | At 7, "a" | At 8, "a"
          | At 9, "b" | At 10, "b" | At 11, "b" | At 12, "b" | At 13, "b" | At 14, "b" | At 15, "b" | At 16, "b"
          | At 17, "c" | At 18, "c" | At 19, "c" | At 20, "c" | At 21, "c" | At 22, "c" | At 23, "c" | At 24, "c" -> "listed"
          | _ -> "other"
      System.Console.WriteLine(pick (24, "c") + " " + pick (24, "a"))
    stdout: |
      listed other

  - id: many-guarded-partial-rules
    title: Twenty-four rules that each guard a partial active pattern compile in bounded time
    requirement: patterns.bounded-compilation
    source: |
      let (|At|_|) (wanted: int) (n: int) = if n = wanted then Some () else None
      let pick on n =
          match n with
          | At 1 when on -> 1 | At 2 when on -> 2 | At 3 when on -> 3 | At 4 when on -> 4
          | At 5 when on -> 5 | At 6 when on -> 6 | At 7 when on -> 7 | At 8 when on -> 8
          | At 9 when on -> 9 | At 10 when on -> 10 | At 11 when on -> 11 | At 12 when on -> 12
          | At 13 when on -> 13 | At 14 when on -> 14 | At 15 when on -> 15 | At 16 when on -> 16
          | At 17 when on -> 17 | At 18 when on -> 18 | At 19 when on -> 19 | At 20 when on -> 20
          | At 21 when on -> 21 | At 22 when on -> 22 | At 23 when on -> 23 | At 24 when on -> 24
          | _ -> 0
      System.Console.WriteLine(string (pick true 24) + " " + string (pick false 24))
    stdout: |
      24 0

  - id: many-guarded-type-tests
    title: Rules that each guard a type test and an or-pattern compile in bounded time
    requirement: patterns.bounded-compilation
    source: |
      let pick on (value: obj) n =
          match value, n with
          | :? string, (1 | 2) when on -> 1 | :? bool, (1 | 3) when on -> 2 | :? string, (2 | 4) when on -> 3
          | :? bool, (3 | 5) when on -> 4 | :? string, (4 | 6) when on -> 5 | :? bool, (5 | 7) when on -> 6
          | :? string, (6 | 8) when on -> 7 | :? bool, (7 | 9) when on -> 8 | :? string, (8 | 10) when on -> 9
          | :? bool, (9 | 11) when on -> 10 | :? string, (10 | 12) when on -> 11 | :? bool, (11 | 13) when on -> 12
          | _ -> 0
      System.Console.WriteLine(string (pick true (box true) 13) + " " + string (pick true "a" 13))
    stdout: |
      12 0

  - id: shared-guard-keeps-each-binding
    title: Alternatives with partial active patterns under one guard each give it their own binding
    requirement: patterns.guard
    links: [https://github.com/dotnet/fsharp/issues/18425]
    source: |
      let (|Times|_|) factor n = if n % factor = 0 then Some (n / factor) else None
      let pick n =
          match n with
          | Times 2 rest | Times 3 rest | Times 5 rest | Times 7 rest | Times 11 rest | Times 13 rest when rest > 1 -> rest
          | _ -> 0
      for n in [ 4; 9; 35; 169; 13; 17 ] do System.Console.WriteLine(string (pick n))
    stdout: |
      2
      3
      7
      13
      0
      0
