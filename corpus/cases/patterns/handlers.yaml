title: The rules of a handler, in comprehensions and builders
cases:
  - id: guard-in-a-sequence-reads-its-variable
    title: In a sequence expression, a handler's guard can read the variable that its type test binds
    requirement: patterns.handler-in-a-comprehension
    links: [https://github.com/dotnet/fsharp/issues/17930]
    source: |
      type Jam(tray: int) =
          inherit System.Exception("jam")
          member _.Tray = tray
      let pages tray =
          seq {
              try
                  yield 1
                  raise (Jam tray)
              with
              | :? Jam as jam when jam.Tray = 2 -> yield 20
              | _ -> yield 99
          }
      for tray in [ 2; 3 ] do System.Console.WriteLine(string (Seq.sum (pages tray)))
    stdout: |
      21
      100

  - id: guard-in-a-list-reads-a-field
    title: In a list expression, a handler's guard can read a field that either of two alternatives binds
    requirement: patterns.handler-in-a-comprehension
    links: [https://github.com/dotnet/fsharp/issues/17930]
    source: |
      exception Late of int
      exception Lost of string * int
      let fees failures =
          [ for failure in failures do
              try raise failure
              with
              | Late days | Lost (_, days) when days > 3 -> yield days
              | _ -> yield 0 ]
      for fee in fees [ Late 5; Late 1; Lost ("map", 9) ] do System.Console.WriteLine(string fee)
    stdout: |
      5
      0
      9

  - id: guard-in-an-array-reads-an-active-result
    title: In an array expression, a handler's guard can read the result of an active pattern
    requirement: patterns.handler-in-a-comprehension
    links: [https://github.com/dotnet/fsharp/issues/17930]
    source: |
      let (|Text|) (failure: exn) = failure.Message
      let notes messages =
          [| for message in messages do
               try failwith message
               with
               | Text text when text.Length > 3 -> yield text
               | _ -> yield "short" |]
      System.Console.WriteLine(String.concat " " (notes [ "torn"; "wet" ]))
    stdout: |
      torn short

  - id: silent-body-in-a-sequence-runs-once
    title: A handler that yields nothing runs once, even when the sequence fails before its first item
    requirement: patterns.handler-in-a-comprehension
    links: [https://github.com/dotnet/fsharp/issues/19660]
    source: |
      let items: seq<int> =
          seq {
              try yield failwith "empty"
              with _ -> System.Console.WriteLine("handled")
          }
      System.Console.WriteLine(string (Seq.length items))
    stdout: |
      handled
      0

  - id: unmatched-exception-leaves-a-sequence
    title: An exception that no rule of a sequence's handler accepts reaches the handler outside
    requirement: patterns.handler-in-a-comprehension
    links: [https://github.com/dotnet/fsharp/issues/20040]
    source: |
      exception Late of int
      let items =
          seq {
              try
                  yield "first"
                  raise (Late 2)
              with Late 1 -> yield "inner"
          }
      try for item in items do System.Console.WriteLine(item)
      with Late days -> System.Console.WriteLine("outer " + string days)
    stdout: |
      first
      outer 2

  - id: unreachable-rule-in-a-sequence
    title: A rule after a wildcard is unreachable in the handler of a sequence too
    requirement: patterns.handler-in-a-comprehension
    source: |
      exception Late
      let items =
          seq {
              try yield 1
              with
              | _ -> yield 2
              | Late -> yield 3 //~ warning FS0026
          }

  - id: guard-in-an-async
    title: A handler in an async block tries its guards in order, and passes on what none accepts
    requirement: patterns.computation-expression
    source: |
      exception Late of int
      let fee days =
          async {
              try return raise (Late days)
              with
              | Late n when n > 5 -> return "high"
              | Late n when n > 2 -> return "low"
          }
      Async.StartImmediate(async {
          for days in [ 9; 3; 1 ] do
              try
                  let! text = fee days
                  System.Console.WriteLine(text)
              with Late _ -> System.Console.WriteLine("none") })
    stdout: |
      high
      low
      none

  - id: handler-inside-finally
    title: A guarded handler inside a finally block leaves the exception in flight alone
    requirement: patterns.try-with
    source: |
      exception Late of int
      let tidy () =
          try raise (Late 1)
          finally
              try raise (Late 2)
              with Late days when days = 2 -> System.Console.WriteLine("inner")
      try tidy ()
      with Late days -> System.Console.WriteLine("outer " + string days)
    stdout: |
      inner
      outer 1

  - id: reraise-after-an-inner-handler
    title: After a nested handler has finished, reraise in a rule throws that rule's own exception
    requirement: patterns.try-with
    source: |
      exception Late of int
      let run () =
          try raise (Late 1)
          with Late _ ->
              try raise (Late 2)
              with Late _ -> ()
              reraise ()
      try run ()
      with Late days -> System.Console.WriteLine(string days)
    stdout: |
      1

  - id: exception-abbreviation
    title: An abbreviation of an exception matches what the original builds
    requirement: patterns.exception
    source: |
      exception Late of int
      exception Overdue = Late
      let days failure =
          match failure with
          | Overdue n -> n
          | _ -> 0
      System.Console.WriteLine(string (days (Late 4)))
    stdout: |
      4

  - id: exceptions-of-one-name
    title: Exceptions of one name and shape in two modules match only themselves
    requirement: patterns.exception
    source: |
      module Post =
          exception Late of int
      module Rail =
          exception Late of int
      let blame = function Post.Late _ -> "post" | Rail.Late _ -> "rail" | _ -> "other"
      System.Console.WriteLine(blame (Rail.Late 1) + " " + blame (Post.Late 1))
    stdout: |
      rail post

  - id: exception-with-a-member
    title: An exception with a member and a field named Message is matched by its fields and by its type at once
    requirement: patterns.exception
    source: |
      exception Refused of Message: string * code: int with
          member failure.Twice = failure.code * 2
      try raise (Refused ("no", 4))
      with Refused (text, _) & (:? Refused as whole) -> System.Console.WriteLine(text + string whole.Twice)
    stdout: |
      no8

  - id: exceptions-of-the-core-library
    title: A handler tells apart the exceptions that the functions of FSharp.Core raise
    requirement: patterns.try-with
    source: |
      let read (work: unit -> unit) =
          try work (); "none"
          with
          | :? System.ArgumentNullException -> "null"
          | :? System.ArgumentException -> "argument"
          | :? System.InvalidOperationException -> "operation"
          | :? System.Collections.Generic.KeyNotFoundException -> "key"
      System.Console.WriteLine(read (fun () -> nullArg "a") + " " + read (fun () -> invalidArg "a" "b"))
      System.Console.WriteLine(read (fun () -> invalidOp "a") + " " + read (fun () -> List.find ((=) 2) [ 1 ] |> ignore))
    stdout: |
      null argument
      operation key
