title: Active patterns that are recursive, generic, inline or held by a type
cases:
  - id: recursive-and-returning-a-function
    title: An active pattern takes its argument though it is defined later in the group, as a function expression
    requirement: patterns.active-parameters
    links: [https://github.com/dotnet/fsharp/pull/18642]
    source: |
      let rec describe n =
          match n with
          | Over 10 rest -> "over by " + string (rest: int)
          | _ -> "within"
      and (|Over|_|) limit = function n when n > limit -> Some (n - limit) | _ -> None
      System.Console.WriteLine(describe 13 + ", " + describe 4)
    stdout: |
      over by 3, within

  - id: recursive-with-a-struct-return
    title: A struct active pattern can use itself
    requirement: patterns.active-struct
    links: [https://github.com/dotnet/fsharp/pull/14686]
    source: |
      [<return: Struct>]
      let rec (|Last|_|) items =
          match items with
          | [ only ] -> ValueSome only
          | _ :: Last item -> ValueSome item
          | _ -> ValueNone
      for items in [ [ "a"; "b"; "c" ]; [] ] do System.Console.WriteLine(match items with Last item -> item | _ -> "none")
    stdout: |
      c
      none

  - id: struct-return-with-an-argument-and-no-result
    title: A struct active pattern with an argument may leave out its unit result
    requirement: patterns.active-struct
    links: [https://github.com/dotnet/fsharp/issues/12250]
    source: |
      [<return: Struct>]
      let (|Above|_|) limit n = if n > limit then ValueSome () else ValueNone
      for n in [ 12; 7; 1 ] do System.Console.WriteLine(match n with Above 10 -> "high" | Above 5 -> "middle" | _ -> "low")
    stdout: |
      high
      middle
      low

  - id: three-kinds-of-return-in-one-rule
    title: Boolean, value option and option patterns combine in one rule, each run only when it is reached
    requirement: patterns.active-return-type
    language: ">=9.0"
    source: |
      let (|Even|_|) n = n % 2 = 0
      let (|Tenth|_|) n = if n % 10 = 0 then ValueSome (100 / n) else ValueNone
      let (|Third|_|) n = if n % 3 = 0 then Some (n / 3) else None
      let read = function 0 -> 0 | Even & (Tenth part | Third part) -> part | _ -> -1
      for n in [ 0; 20; 30; 12; 9; 8 ] do System.Console.WriteLine(string (read n))
    stdout: |
      0
      5
      3
      4
      -1
      -1

  - id: generic-value-in-a-let
    title: A let matches a generic value against an active pattern as a match does
    requirement: patterns.let
    links: [https://github.com/dotnet/fsharp/issues/16856]
    source: |
      let (|Counted|) (items: 'T list) = items.Length
      let run () =
          let (Counted count) = []
          count
      System.Console.WriteLine(string (run ()))
    stdout: |
      0

  - id: partial-pattern-that-is-no-function
    title: A partial active pattern cannot be a plain value
    requirement: patterns.active-is-a-function
    links: [https://github.com/dotnet/fsharp/issues/17190]
    source: |
      let (|Ready|_|) = Some 3 //~ error FS1209

  - id: single-case-that-is-no-function
    title: A single-case active pattern cannot be a plain value
    requirement: patterns.active-is-a-function
    links: [https://github.com/dotnet/fsharp/issues/17190]
    source: |
      let (|Size|) = 3 //~ error FS1209

  - id: defined-by-partial-application
    title: An active pattern may be any value of a function type, which is computed once
    requirement: patterns.active-is-a-function
    source: |
      let above limit =
          System.Console.WriteLine("made")
          fun n -> if n > limit then Some n else None
      let run () =
          let (|Big|_|) = above 10
          for n in [ 11; 3 ] do System.Console.WriteLine(match n with Big _ -> "big" | _ -> "small")
      run ()
    stdout: |
      made
      big
      small

  - id: inline-with-a-member-constraint
    title: An inline active pattern resolves its member constraint anew for each input
    requirement: patterns.active-total
    source: |
      type Box = { Side: int } with member box.Size = box.Side * box.Side
      [<Struct>]
      type Rod = Rod of int with member rod.Size = let (Rod length) = rod in length
      let inline (|Size|) (value: ^T) = (^T: (member Size: int) value)
      let sum (box: Box) (rod: Rod) = match box, rod with Size area, Size length -> area + length
      System.Console.WriteLine(string (sum { Side = 3 } (Rod 4)))
    stdout: |
      13

  - id: held-by-a-generic-class
    title: An active pattern bound in a generic class reads the state of its own instance
    requirement: patterns.active-definition
    source: |
      type Filter<'T when 'T: equality>(wanted: 'T) =
          let mutable hits = 0
          let (|Wanted|Other|) item = if item = wanted then Wanted hits else Other
          member _.See item =
              match item with
              | Wanted before -> hits <- before + 1
              | Other -> ()
          member _.Hits = hits
      let ones, twos = Filter 1, Filter 2
      for n in [ 1; 2; 1 ] do ones.See n; twos.See n
      System.Console.WriteLine(string ones.Hits + " " + string twos.Hits)
    stdout: |
      2 1

  - id: result-is-a-curried-function
    title: A curried function that an active pattern returns can be applied in full or in part
    requirement: patterns.active-partial
    source: |
      let (|Operator|_|) = function "+" -> Some (fun a b -> a + b) | "-" -> Some (fun a b -> a - b) | _ -> None
      let apply = function Operator run -> run 7 2 :: List.map (run 10) [ 1 ] | _ -> []
      for n in apply "-" @ apply "+" do System.Console.WriteLine(string n)
    stdout: |
      5
      9
      9
      11

  - id: argument-is-a-curried-function
    title: An active pattern can take a curried function as its argument
    requirement: patterns.active-parameters
    source: |
      let (|Folded|) (step: int -> int -> int) items = List.reduce step items
      let minus a b = a - b
      let read (Folded minus difference & Folded max most) = string difference + " " + string most
      System.Console.WriteLine(read [ 9; 2; 3 ])
    stdout: |
      4 9

  - id: argument-names-an-outer-variable
    title: The argument of an active pattern means the outer variable, though the same pattern binds that name
    requirement: patterns.active-parameters
    source: |
      let (|Plus|) amount n = n + amount
      let add amount pair = match pair with amount, Plus amount sum -> amount * 100 + sum
      System.Console.WriteLine(string (add 1 (5, 20)))
    stdout: |
      521

  - id: same-pattern-on-two-parts
    title: One active pattern on two parts of the input gives each part its own result
    requirement: patterns.active-evaluation
    source: |
      let (|Low|High|) n = if n < 10 then Low n else High (n / 10)
      let read = function
          | [| Low a; High b |] -> a + b
          | [| High a; Low b |] -> a - b
          | _ -> 0
      for pair in [ [| 1; 50 |]; [| 50; 1 |]; [| 1; 1 |] ] do System.Console.WriteLine(string (read pair))
    stdout: |
      6
      4
      0

  - id: result-of-one-is-input-of-itself
    title: A partial active pattern nested in itself is applied to its own result
    requirement: patterns.active-partial
    source: |
      let (|Half|_|) n = if n % 2 = 0 then Some (n / 2) else None
      let read = function Half (Half (Half n)) -> n | Half (Half n) -> 10 * n | Half n -> 100 * n | _ -> 0
      for n in [ 24; 12; 6; 3 ] do System.Console.WriteLine(string (read n))
    stdout: |
      3
      30
      300
      0

  - id: obsolete-pattern-and-literal
    title: An obsolete active pattern, literal or enum value is warned of in a rule
    requirement: patterns.obsolete
    source: |
      [<System.Obsolete("retired")>]
      let (|Blank|_|) (text: string) = if text = "" then Some () else None
      [<Literal; System.Obsolete("retired")>]
      let Dash = "-"
      type Level = Low = 0 | [<System.Obsolete("retired")>] Middle = 1
      let read input =
          match input with
          | Blank, _ -> 1 //~ warning FS0044
          | Dash, _ -> 2 //~ warning FS0044
          | _, Level.Middle -> 3 //~ warning FS0044
          | _ -> 0
