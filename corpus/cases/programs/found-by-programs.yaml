# Each is what a generated program shrank to, on a compiler that gets it wrong.
title: Faults that whole programs have found
cases:
  - id: raise-of-a-computed-exception
    title: The operand of raise may branch, while another operand waits
    requirement: programs.evaluation
    links: [https://github.com/dotnet/fsharp/issues/20564]
    source: |
      exception Early
      exception Late
      let total (early: bool) = 1 + raise (if early then Early else Late)
      for early in [ true; false ] do
          try System.Console.WriteLine(string (total early)) with
          | Early -> System.Console.WriteLine "early"
          | Late -> System.Console.WriteLine "late"
          | _ -> System.Console.WriteLine "neither"
    stdout: |
      early
      late

  - id: operands-of-a-lambda
    title: The arguments of a lambda that is applied at once, and the operands of a pipe, are evaluated from the left
    requirement: programs.evaluation
    source: |
      let note (text: string) = System.Console.WriteLine text
      let difference = (fun a b -> b - a) (note "a"; 1) (note "b"; 3)
      let piped = (note "value"; difference) |> (note "function"; string)
      note piped
    stdout: |
      a
      b
      value
      function
      2

  - id: operands-of-an-array-function
    title: The predicate of Array.exists is evaluated before its array
    requirement: programs.evaluation
    source: |
      let note (text: string) = System.Console.WriteLine text
      let isOne number = number = 1
      if Array.exists (note "predicate"; isOne) (note "array"; [| 1 |]) then note "found"
    stdout: |
      predicate
      array
      found

  - id: unused-part-is-evaluated
    title: An item of a tuple, and a default, are evaluated though nothing reads them
    requirement: programs.evaluation
    source: |
      let noted (text: string) = System.Console.WriteLine text; 1
      let first = fst (0, noted "item")
      let found = defaultArg (Some 1) (noted "default")
      System.Console.WriteLine(string (first + found))
    stdout: |
      item
      default
      1

  - id: mutable-assigned-to-itself
    title: A mutable local that is only ever assigned its own value compiles
    requirement: programs.evaluation
    source: |
      let keep (start: int) =
          let mutable current = start
          current <- id current
      keep 1
      System.Console.WriteLine "kept"
    stdout: |
      kept

  - id: thunk-that-reads-a-mutable
    title: A function of unit that reads a module's mutable value leaves it as it was
    requirement: programs.evaluation
    source: |
      let mutable state = "set"
      let copies = List.map (fun () -> state) [ () ]
      System.Console.WriteLine(if state = "set" && copies = [ "set" ] then "kept" else "lost")
    stdout: |
      kept

  - id: first-bound-beside-a-waiting-operand
    title: Computing the first bound of a loop does not disturb an operand that has been evaluated
    requirement: programs.evaluation
    source: |
      let joined (start: int) =
          "kept" + (for _ = (let text = string start in text.Length + text.Length) to 3 do ()
                    "!")
      System.Console.WriteLine(joined 7)
    stdout: |
      kept!

  - id: struct-case-bound-in-a-module
    title: A module-level binding takes a case of a struct union apart
    requirement: programs.evaluation
    source: |
      let (ValueSome number) = ValueSome 4 //~ warning FS0025
      System.Console.WriteLine(string number)
    stdout: |
      4

  - id: record-with-static-state-is-matched
    title: A record that has a static value can be built and matched in one expression
    requirement: programs.evaluation
    source: |
      type Reading =
          { Level: int16 }
          static member val Count: int = 1
      match { Level = 7s } with
      | { Level = 1s } -> System.Console.WriteLine "one"
      | _ -> System.Console.WriteLine "other"
    stdout: |
      other

  - id: closure-in-a-constrained-function-with-real-signatures
    title: Under --realsig+ an inline function with a member constraint may hold a closure
    requirement: programs.evaluation
    flags: [--realsig+]
    source: |
      let inline run (number: ^N) : unit =
          ignore (number + number)
          match 9007199254740993L with
          | (9007199254740993L as found) ->
              System.Console.WriteLine(string (defaultArg (List.tryFindIndex ((=) found) [ 9007199254740993L ]) (-1)))
          | _ -> ()
      run 1L
    stdout: |
      0

  - id: object-in-a-base-argument
    title: An argument of the base constructor may hold an object expression
    requirement: programs.evaluation
    source: |
      type Holder(result: int) =
          member _.Result = result
      type Host() =
          inherit Holder(use held = { new System.IDisposable with member _.Dispose() = () } in 1)
      System.Console.WriteLine(string (Host().Result))
    stdout: |
      1

  - id: lambda-that-calls-an-object-expression
    title: The body of a lambda may be a call on an object expression
    requirement: programs.evaluation
    source: |
      type IAnswer =
          abstract Give: unit -> string
      let answer = lazy ({ new IAnswer with member _.Give() = "yes" }.Give())
      System.Console.WriteLine answer.Value
    stdout: |
      yes

  - id: sum-in-a-generic-class-with-real-signatures
    title: A member of a generic class may call a function with a member constraint, with real signatures
    requirement: programs.evaluation
    flags: [--realsig+]
    source: |
      type Basket<'T>() =
          member _.Total() = List.sum [ 4; 11 ]
      System.Console.WriteLine(string (Basket<string>().Total()))
    stdout: |
      15

  - id: finally-under-a-handler-in-a-sequence
    title: In a sequence, a finally that has run does not run again when a later exception is handled
    requirement: programs.evaluation
    source: |
      exception Stop
      let items = seq {
          try
              try yield 1 finally System.Console.WriteLine "finally"
              raise Stop
          with Stop -> System.Console.WriteLine "stopped" }
      for _ in items do ()
    stdout: |
      finally
      stopped
