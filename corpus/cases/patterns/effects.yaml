title: Effects that a pattern or a discarded result must not drop, repeat or reorder
cases:
  - id: task-keeps-receiver-effect
    title: A task evaluates the receiver of a property of type unit
    requirement: patterns.task
    links:
      - https://github.com/dotnet/fsharp/issues/13099
      - https://github.com/dotnet/fsharp/pull/19885
    source: |
      type Bell() =
          member _.Done = ()
      let ring () =
          System.Console.WriteLine("ring")
          Bell()
      let run () = task { (ring ()).Done }
      run () |> ignore
      System.Console.WriteLine("end")
    stdout: |
      ring
      end

  - id: task-keeps-discarded-inputs
    title: A task evaluates what a wildcard, a unit pattern or an unused variable discards
    requirement: patterns.task
    links: [https://github.com/dotnet/fsharp/issues/13099]
    source: |
      type Slip = { Done: unit }
      let note text value =
          System.Console.WriteLine((text: string))
          value
      let run () =
          task {
              let _ = note "wildcard" 1
              let () = (note "field" { Done = () }).Done
              let unused, _ = note "tuple" (1, 2)
              match note "match" (Some 1) with
              | _ -> ()
          }
      run () |> ignore
    stdout: |
      wildcard
      field
      tuple
      match

  - id: task-keeps-a-raising-receiver
    title: A handler in a task sees the exception that the receiver of a unit property raises
    requirement: patterns.task
    links: [https://github.com/dotnet/fsharp/issues/13099]
    source: |
      exception Cracked
      type Bell() =
          member _.Done = ()
      let ring () : Bell = raise Cracked
      let run () =
          task {
              try (ring ()).Done
              with Cracked -> System.Console.WriteLine("cracked")
          }
      run () |> ignore
    stdout: |
      cracked

  - id: task-keeps-bindings-across-a-wait
    title: The variables of a rule keep their values across a wait, whichever alternative bound them
    requirement: patterns.task
    source: |
      open System.Threading.Tasks
      [<Struct>]
      type Move = Walk of steps: int | Ride of fare: int * stops: int
      let cost moves =
          task {
              for move, label in moves do
                  match move with
                  | Walk n | Ride (_, n) when n > 1 ->
                      do! Task.Yield()
                      System.Console.WriteLine(label + string n)
                  | _ -> System.Console.WriteLine("short")
          }
      (cost [ Walk 2, "a"; Ride (9, 1), "b"; Ride (9, 3), "c" ]).Wait()
    stdout: |
      a2
      short
      c3

  - id: builders-keep-receiver-effect
    title: A sequence, an async block and a lazy value evaluate a unit property that they match and discard
    requirement: patterns.match-expression
    links: [https://github.com/dotnet/fsharp/issues/13099]
    source: |
      type Bell() =
          member _.Done = ()
      let ring (text: string) =
          System.Console.WriteLine(text)
          Bell()
      seq { match (ring "seq").Done with () -> yield 1 } |> Seq.iter ignore
      Async.StartImmediate(async { match (ring "async").Done with () -> return () })
      (lazy (match (ring "lazy").Done with _ -> ())).Force()
    stdout: |
      seq
      async
      lazy

  - id: struct-input-is-evaluated-once
    title: An input that is a struct union is evaluated once, however many rules test it
    requirement: patterns.match-expression
    links: [https://github.com/dotnet/fsharp/issues/5689]
    source: |
      let fetch (text: string) value =
          System.Console.WriteLine(text)
          value
      match fetch "option" (ValueSome 2) with
      | ValueNone | ValueSome 1 -> ()
      | ValueSome n -> System.Console.WriteLine(string n)
      match (System.Console.WriteLine("result"); Error 3) with
      | Ok () -> ()
      | Error n -> System.Console.WriteLine(string n)
    stdout: |
      option
      2
      result
      3

  - id: known-case-keeps-its-arguments
    title: A case built in the input evaluates all its arguments in order, though the rule ignores or swaps them
    requirement: patterns.match-expression
    source: |
      type Pair = Pair of int * int * int | Empty
      let note n =
          System.Console.WriteLine(string n)
          n
      let run () =
          match Pair (note 1, note 2, note 3) with
          | Pair (first, _, last) -> last * 10 + first
          | Empty -> 0
      System.Console.WriteLine(string (run ()))
    stdout: |
      1
      2
      3
      31

  - id: unit-inside-a-case
    title: A call that gives unit still runs when it is wrapped in a case and matched
    requirement: patterns.match-expression
    links: [https://github.com/fable-compiler/Fable/issues/1136]
    source: |
      let ring (text: string) = System.Console.WriteLine(text)
      let run () =
          match ring "some" |> Some, Ok (ring "ok") with
          | Some (), Ok () -> ring "both"
          | _ -> ring "neither"
      run ()
    stdout: |
      some
      ok
      both

  - id: later-item-changes-an-earlier-one
    title: An item of a tuple input keeps the value that it had before a later item assigned to its variable
    requirement: patterns.match-expression
    source: |
      let run () =
          let mutable count = 1
          match count, (count <- count + 10; count) with
          | 1, after -> "old " + string after
          | _, after -> "new " + string after
      System.Console.WriteLine(run ())
    stdout: |
      old 11

  - id: unused-binding-before-a-closure
    title: An input that only a closure reads is evaluated at the match, and once
    requirement: patterns.match-expression
    source: |
      let mutable ticket = 0
      let next () =
          ticket <- ticket + 1
          ticket
      let reader () = match next () with number -> fun () -> number
      let read = reader ()
      next () |> ignore
      System.Console.WriteLine(string (read ()) + " " + string (read ()))
    stdout: |
      1 1

  - id: inline-function-matches-its-argument-twice
    title: An inline function that matches its parameter twice evaluates the argument once
    requirement: patterns.parameters
    links: [https://github.com/fable-compiler/Fable/issues/1321]
    source: |
      let inline both value = (match value with Some n -> n | None -> 0) + (match value with Some _ -> 1 | None -> 0)
      let fetch () =
          System.Console.WriteLine("fetch")
          Some 4
      System.Console.WriteLine(string (both (fetch ())))
    stdout: |
      fetch
      5

  - id: match-in-the-right-of-and
    title: A match on the right of a short-circuit operator runs only when the left does not decide
    requirement: patterns.match-expression
    source: |
      let fetch (text: string) =
          System.Console.WriteLine(text)
          Some 1
      let check flag = flag && (match fetch "and" with Some n -> n > 0 | None -> false)
      let other flag = flag || (match fetch "or" with Some n -> n > 0 | None -> false)
      for flag in [ false; true ] do
          System.Console.WriteLine(if check flag = other flag then "same" else "different")
    stdout: |
      or
      different
      and
      same

  - id: match-before-the-base-constructor
    title: A match, with a handler in one body, can give the argument of a base constructor
    requirement: patterns.match-expression
    source: |
      type Base(size: int) =
          member _.Size = size
      type Sized(input: string option) =
          inherit Base(match input with Some text -> (try int text with _ -> -1) | None -> 0)
      for input in [ Some "3"; Some "x"; None ] do System.Console.WriteLine(string (Sized input).Size)
    stdout: |
      3
      -1
      0

  - id: shared-body-yields-twice
    title: In a sequence expression, a body that two alternatives share keeps its variable between two yields
    requirement: patterns.computation-expression
    source: |
      let items source =
          seq {
              for item in source do
                  match item with
                  | Ok n | Error (n, _) when n > 1 ->
                      yield n
                      yield n + 10
                  | Ok _ -> ()
                  | Error (_, rest) -> yield! rest
          }
      for n in items [ Ok 2; Error (1, [ 7 ]); Error (3, []); Ok 0 ] do System.Console.WriteLine(string n)
    stdout: |
      2
      12
      7
      3
      13
