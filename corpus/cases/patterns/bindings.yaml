title: Patterns in let, use and their forms in builders
cases:
  - id: use-with-two-names
    title: A value that a use names twice with as is disposed of once
    requirement: patterns.use-disposal
    links:
      - https://github.com/dotnet/fsharp/issues/12300
      - https://github.com/dotnet/fsharp/pull/19858
    source: |
      let run () =
          use first as second = { new System.IDisposable with member _.Dispose() = System.Console.WriteLine("closed") }
          System.Console.WriteLine("open")
      run ()
    stdout: |
      open
      closed

  - id: use-with-a-wildcard-in-a-sequence
    title: In a sequence expression a use with a wildcard disposes of its value after the last item
    requirement: patterns.use
    source: |
      let items =
          seq {
              use _ = { new System.IDisposable with member _.Dispose() = System.Console.WriteLine("closed") }
              yield "item"
          }
      for item in items do System.Console.WriteLine(item)
    stdout: |
      item
      closed

  - id: use-bang-with-a-wildcard
    title: From F# 10 a use! takes a wildcard, and still disposes of its value
    requirement: patterns.computation-expression
    language: ">=10.0"
    links: [https://github.com/dotnet/fsharp/pull/18487]
    source: |
      let opened = async { return { new System.IDisposable with member _.Dispose() = System.Console.WriteLine("closed") } }
      Async.StartImmediate(async {
          use! _ = opened
          System.Console.WriteLine("open") })
    stdout: |
      open
      closed

  - id: annotated-use-bang-and-and-bang
    title: From F# 10 the annotations of use! and and! need no parentheses
    requirement: patterns.computation-expression
    links:
      - https://github.com/fsharp/fslang-design/blob/main/FSharp-10.0/FS-1329-Allow%20typed%20bindings%20in%20CE%20let!s%20without%20parentheses.md
    language: ">=10.0"
    source: |
      type Plain() =
          member _.Bind(value, next) = next value
          member _.MergeSources(left, right) = left, right
          member _.Using(value: System.IDisposable, next) = using value next
          member _.Return value = value
      let length = Plain() {
          use! held: System.IDisposable = { new System.IDisposable with member _.Dispose() = System.Console.WriteLine("closed") }
          let! word: string = "four"
          and! extra: int = 1
          return word.Length + extra }
      System.Console.WriteLine(string length)
    stdout: |
      closed
      5

  - id: private-type-in-a-tuple
    title: A module may take apart a tuple that holds one of its private types
    requirement: patterns.let
    links: [https://github.com/dotnet/fsharp/issues/4161]
    source: |
      module Vault =
          type private Key = Key of int
          let private cut () = Key 7, 3
          let private key, count = cut ()
          let total = let (Key code) = key in code + count
      System.Console.WriteLine(string Vault.total)
    stdout: |
      10

  - id: address-under-a-wildcard
    title: A wildcard can discard an address, as a variable can hold one
    requirement: patterns.address
    links: [https://github.com/dotnet/fsharp/issues/18841]
    source: |
      let run () =
          let cells = [| 1; 2 |]
          let _ = &cells[1]
          let kept = &cells[0]
          kept <- 5
          cells[0]
      System.Console.WriteLine(string (run ()))
    stdout: |
      5

  - id: in-a-class-and-its-static-part
    title: A let and a static let of a class take patterns, whose variables its members can read
    requirement: patterns.let
    source: |
      type Range = Range of int * int
      type Dial(range: Range) =
          static let (Range (least, most)) as limits = Range (0, 9)
          let (Range (low, high)) = range
          let mutable turns, _ = 0, ()
          member _.Turn() =
              turns <- turns + 1
              max least low + min most high + turns
      let dial = Dial(Range (-4, 6))
      System.Console.WriteLine(string (dial.Turn()) + " " + string (dial.Turn()))
    stdout: |
      7 8

  - id: closures-keep-each-turn-of-a-loop
    title: A closure keeps the value that its rule bound in that turn of a loop
    requirement: patterns.variable
    source: |
      let run () =
          let mutable rest = [ Choice1Of2 1; Choice2Of2 2; Choice1Of2 3 ]
          let kept = ResizeArray()
          while not rest.IsEmpty do
              match rest with
              | (Choice1Of2 n | Choice2Of2 n) :: tail ->
                  kept.Add(fun () -> n)
                  rest <- tail
              | [] -> ()
          for read in kept do System.Console.WriteLine(string (read ()))
      run ()
    stdout: |
      1
      2
      3

  - id: closures-keep-each-tail-call
    title: A closure keeps the value that a parameter's pattern bound before a tail call
    requirement: patterns.variable
    source: |
      let rec collect (count, label) kept =
          match count with
          | 0 -> kept
          | n -> collect (n - 1, label + "x") ((fun () -> label + string n) :: kept)
      for read in collect (2, "") [] do System.Console.WriteLine(read ())
    stdout: |
      x1
      2

  - id: struct-is-copied-when-bound
    title: A variable holds a copy of a struct, which later changes to the original do not reach
    requirement: patterns.variable
    source: |
      [<Struct>]
      type Point = { mutable X: int }
      let run () =
          let mutable point = { X = 1 }
          match point, 0 with
          | copy, _ ->
              point.X <- 2
              System.Console.WriteLine(string copy.X + " " + string point.X)
      run ()
    stdout: |
      1 2

  - id: names-that-a-compiler-may-use
    title: A variable may have a name that a compiler or its target uses for something else
    requirement: patterns.variable
    source: |
      let read input =
          match input with
          | Some (this, arguments), undefined -> this + arguments + undefined
          | None, matchValue -> (match matchValue + 1 with 2 -> matchValue | patternInput -> patternInput * 10)
      for input in [ Some (1, 2), 3; None, 1; None, 2 ] do System.Console.WriteLine(string (read input))
    stdout: |
      6
      1
      30

  - id: out-parameters-in-two-columns
    title: The out parameters of two calls are matched as nested tuples, each with its own value
    requirement: patterns.tuple
    source: |
      let table = dict [ "a", 1; "b", 20 ]
      let read left right =
          match table.TryGetValue left, table.TryGetValue right with
          | (true, a), (true, b) -> a + b
          | (true, a), _ | _, (true, a) -> a
          | _ -> 0
      for left, right in [ "a", "b"; "c", "b"; "c", "c" ] do System.Console.WriteLine(string (read left right))
    stdout: |
      21
      20
      0

  - id: for-over-a-map-and-a-string
    title: A loop's pattern takes apart the entries of a map and tests the characters of a string
    requirement: patterns.for
    source: |
      for KeyValue (name, (_, count)) in Map [ "b", (0, 2); "a", (0, 1) ] do System.Console.WriteLine(name + string count)
      for ('a' | 'e') as vowel in "beat" do System.Console.WriteLine(string vowel) //~ warning FS0025
    stdout: |
      a1
      b2
      e
      a

  - id: for-in-an-array-expression-does-not-skip
    title: The for of an array expression fails on an item that does not match, where a plain loop skips it
    requirement: patterns.computation-expression
    source: |
      let present (items: int option[]) = [| for Some n in items -> n * 2 |] //~ warning FS0025
      System.Console.WriteLine(string (Array.sum (present [| Some 1; Some 3 |])))
      System.Console.WriteLine(string (Array.sum (present [| Some 1; None |])))
    stdout: |
      8
    throws: any
