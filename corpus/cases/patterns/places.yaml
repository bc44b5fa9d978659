title: The places that take a pattern
cases:
  - id: function-takes-one-more-argument
    title: A function expression matches the argument after the named ones
    requirement: patterns.function
    source: |
      let scale factor = function Some n -> n * factor | None -> factor
      printfn "%d %d" (scale 3 (Some 2)) (scale 3 None)
    stdout: |
      6 3

  - id: function-with-every-form
    title: The rules of a function expression take every form of pattern
    requirement: patterns.function
    source: |
      type Row = { Cells: int[]; Note: obj }
      let (|Twice|) n = n * 2
      let pick = function
          | { Note = null } :: _ -> 0
          | [ { Cells = [| 1 | 2 as n |] } ] -> n
          | ({ Cells = [| Twice n |] } & { Note = :? string }) :: _ when n > 6 -> n
          | (_: Row list) -> -1
      let row cell (note: obj) = [ { Cells = [| cell |]; Note = note } ]
      printfn "%d %d %d %d" (pick (row 1 null)) (pick (row 2 "a")) (pick (row 4 "a")) (pick (row 4 true))
    stdout: |
      0 2 8 -1

  - id: incomplete-function
    title: An incomplete function expression gets the warning and fails when applied
    requirement: patterns.function
    source: |
      let first = function head :: _ -> head + 0 //~ warning FS0025
      printfn "%d" (first [ 1 ])
      printfn "%d" (first [])
    stdout: |
      1
    throws: any

  - id: lambda-with-several-patterns
    title: Each argument of a lambda can be its own pattern
    requirement: patterns.lambda
    source: |
      type Id = Id of int
      type Point = { X: int; Y: int }
      let (|Twice|) n = n * 2
      let sum = fun (a, _) (Id b) { Y = c } (struct (d, _)) (Ok e | Error e) (Twice f & g) () -> [ a; b; c; d; e; f; g ]
      for n in sum (1, 0) (Id 2) { X = 0; Y = 3 } (struct (4, 0)) (Error 5) 3 () do printfn "%d" n
    stdout: |
      1
      2
      3
      4
      5
      6
      3

  - id: lambda-waits-for-all-arguments
    title: A lambda matches none of its patterns until it has all its arguments
    requirement: patterns.lambda
    source: |
      let add = fun (Some a) b -> a + b + 0 //~ warning FS0025
      let partial = add None
      printfn "waiting"
      printfn "%d" (partial 1)
    stdout: |
      waiting
    throws: any

  - id: lambda-matches-left-to-right
    title: A lambda matches its arguments from left to right
    requirement: patterns.lambda
    source: |
      let (|Noisy|) (name: string) = printfn "%s" name
      let run = fun (Noisy ()) (Noisy ()) -> printfn "body"
      run "left" "right"
    stdout: |
      left
      right
      body

  - id: lambda-takes-no-guard
    title: The pattern of a lambda cannot have a guard
    requirement: patterns.lambda
    source: |
      let positive = fun n when n > 0 -> n //~ error

  - id: let-with-every-form
    title: A local let takes apart tuples, records, unions, alternatives and active patterns
    requirement: patterns.let
    source: |
      type Id = Id of int
      type Point = { X: int; Y: int }
      let (|Twice|) n = n * 2
      let run () =
          let a, (b, _) = 1, (2, 0)
          let { Y = c } as point = { X = 4; Y = 3 }
          let (Id d) = Id 5
          let (Ok e | Error e) = Error 6
          let struct (f: int, Twice g & h) = struct (7, 4)
          printfn "%d %d %d %d %d %d %d %d %d" a b c point.X d e f g h
      run ()
    stdout: |
      1 2 3 4 5 6 7 8 4

  - id: module-level-let
    title: A pattern in a module's let evaluates its input once and exports every variable
    requirement: patterns.let
    source: |
      module Setup =
          let make () = printfn "made"; (1, ("two", 3))
          let first, (second, _ as rest) = make ()
      printfn "%d %s %d" Setup.first Setup.second (snd Setup.rest)
    stdout: |
      made
      1 two 3

  - id: let-reads-the-old-names
    title: The right side of a let sees the names from before the pattern
    requirement: patterns.let
    source: |
      let run a b =
          let a, b = b, a
          printfn "%d %d" a b
      run 1 2
    stdout: |
      2 1

  - id: let-mutable-pattern
    title: A mutable let makes each variable of its pattern a separate mutable copy
    requirement: patterns.let
    source: |
      let run (pair: int * int) =
          let mutable (a, b) = pair
          a <- a + 10
          b <- b + 20
          printfn "%d %d %d" a b (fst pair)
      run (1, 2)
    stdout: |
      11 22 1

  - id: let-pattern-generalises
    title: Variables that a pattern binds can be generic
    requirement: patterns.let
    source: |
      let same, pair = (fun x -> x), (fun x -> (x, x))
      printfn "%d %s %b" (same 1) (same "a") (snd (pair true))
    stdout: |
      1 a true

  - id: refutable-let
    title: A let whose pattern can fail gets the warning, and fails before the next line even if nothing is used
    requirement: patterns.let
    source: |
      let run (items: int list) =
          let [ _; _ ] = items //~ warning FS0025
          printfn "matched"
      run [ 1; 2 ]
      run [ 1 ]
    stdout: |
      matched
    throws: any

  - id: let-without-parentheses-defines-a-function
    title: A case and a variable without parentheses define a function instead of matching
    requirement: patterns.let
    source: |
      type Id = Id of int
      let run () =
          let Id number = 7
          Id "anything"
      printfn "%d" (run ())
    stdout: |
      7

  - id: recursive-let-takes-no-pattern
    title: A recursive let cannot bind a tuple pattern
    requirement: patterns.let
    source: |
      let rec (a, b) = (1, 2) //~ error

  - id: use-with-a-wildcard
    title: A resource bound to a wildcard is still disposed of at the end of its scope
    requirement: patterns.use
    source: |
      let resource () = { new System.IDisposable with member _.Dispose () = printfn "disposed" }
      let run () =
          use _ = resource ()
          printfn "working"
      run ()
    stdout: |
      working
      disposed

  - id: use-takes-no-tuple
    title: A use binding cannot take a tuple apart
    requirement: patterns.use
    source: |
      let run (first: System.IDisposable) (second: System.IDisposable) =
          use a, b = first, second //~ error FS0852
          ()

  - id: function-parameters
    title: The parameters of a named function are patterns
    requirement: patterns.parameters
    source: |
      type Id = Id of int
      type Point = { X: int; Y: int }
      let describe (Id id) ({ X = x } as point) (_, (Ok n | Error n)) = printfn "%d %d %d %d" id x point.Y n
      describe (Id 1) { X = 2; Y = 3 } ("ignored", Error 4)
    stdout: |
      1 2 3 4

  - id: method-parameters
    title: The parameters of methods and property setters are patterns
    requirement: patterns.parameters
    source: |
      type Id = Id of int
      let (|Twice|) n = n * 2
      type Ledger() =
          member _.Add (Id id, (a, b), Twice c) = id + a + b + c
          static member Peek (struct (a, _): struct (int * int)) = a
          member _.Owner with set (Id id) = printfn "%d" id
      let ledger = Ledger ()
      printfn "%d %d" (ledger.Add (Id 1000, (200, 30), 2)) (Ledger.Peek (struct (5, 6)))
      ledger.Owner <- Id 7
    stdout: |
      1234 5
      7

  - id: parameter-with-an-attribute
    title: A parameter's pattern may carry an attribute
    requirement: patterns.parameters
    source: |
      type NoteAttribute() = inherit System.Attribute()
      let next ([<Note>] number: int) = number + 1
      printfn "%d" (next 1)
    stdout: |
      2

  - id: refutable-parameter
    title: A parameter that can fail gets the warning, and is matched only once all arguments are there
    requirement: patterns.parameters
    source: |
      let add [| a |] b = a + b + 0 //~ warning FS0025
      printfn "%d" (add [| 1 |] 2)
      let partial = add [||]
      printfn "waiting"
      printfn "%d" (partial 2)
    stdout: |
      3
      waiting
    throws: any

  - id: primary-constructor-takes-simple-patterns
    title: A primary constructor's parameter cannot be a union case pattern
    requirement: patterns.parameters
    source: |
      type Id = Id of int
      type Account(Id number) = class end //~ error FS3865

  - id: for-with-every-form
    title: A for loop takes each item apart, over lists, arrays and sequences
    requirement: patterns.for
    source: |
      type Point = { X: int; Y: int }
      let (|Twice|) n = n * 2
      for a, { Y = b } in [ 1, { X = 0; Y = 2 } ] do printfn "%d %d" a b
      for (Ok n | Error n) in [| Ok 3; Error 4 |] do printfn "%d" n
      for struct (Twice n & m, _) as whole in Seq.singleton (struct (5, ())) do printfn "%d %d" n m
      for KeyValue (key, value) in Map [ "k", 6 ] do printfn "%s %d" key value
    stdout: |
      1 2
      3
      4
      10 5
      k 6

  - id: for-skips-what-does-not-match
    title: A for loop skips the items that its pattern does not match, with a warning
    requirement: patterns.for
    source: |
      for Some n in [ Some 1; None; Some 3 ] do printfn "%d" n //~ warning FS0025
      for [ n ] in [| []; [ 4 ]; [ 5; 6 ] |] do printfn "%d" n //~ warning FS0025
      for (n, true) in seq { 7, false; 8, true } do printfn "%d" n //~ warning FS0025
    stdout: |
      1
      3
      4
      8

  - id: for-with-a-type-test
    title: A type test in a for loop picks out the items of that type
    requirement: patterns.for
    source: |
      let items: obj list = [ "a"; 1; null; "b" ]
      for :? string as word in items do printfn "%s" word //~ warning FS0025
    stdout: |
      a
      b

  - id: for-in-comprehensions
    title: The for of a list, array or sequence expression takes a pattern
    requirement: patterns.for
    source: |
      let pairs = [ 1, Ok 2; 3, Error 4 ]
      printfn "%d" (List.sum [ for a, (Ok b | Error b) in pairs -> a * b ])
      printfn "%d" (Array.sum [| for a, _ in pairs do yield a |])
      printfn "%d" (Seq.sum (seq { for (_, (Ok b | Error b)) as pair in pairs do yield b + fst pair }))
    stdout: |
      14
      4
      10

  - id: handler-takes-the-first-matching-rule
    title: A handler tries its rules in order, with guards and alternatives
    requirement: patterns.try-with
    source: |
      exception Late of int
      exception Lost of int
      let attempt (error: exn) =
          try raise error with
          | Late 0 -> "on time"
          | Late days | Lost days when days > 9 -> "refund"
          | Late _ -> "wait"
          | _ -> "other"
      printfn "%s, %s, %s, %s" (attempt (Late 0)) (attempt (Lost 10)) (attempt (Late 2)) (attempt (Lost 2))
    stdout: |
      on time, refund, wait, other

  - id: unmatched-exception-goes-on
    title: A handler need not be complete, and the very exception that it does not match goes on
    requirement: patterns.try-with
    source: |
      exception Late of int
      let original = Late 1
      let inner () = try raise original with Late 0 -> "zero" | Late n when n > 5 -> "big"
      printfn "%s" (try inner () with error -> if obj.ReferenceEquals (error, original) then "same" else "another")
    stdout: |
      same

  - id: handler-with-type-tests
    title: A type test in a handler takes subclasses too
    requirement: patterns.try-with
    source: |
      type StoreError(message: string) = inherit System.Exception(message)
      type FullError() = inherit StoreError("full")
      let attempt (error: exn) = try raise error with :? StoreError as found -> found.Message | _ -> "other"
      printfn "%s %s" (attempt (FullError ())) (attempt (exn "plain"))
    stdout: |
      full other

  - id: handler-with-active-patterns
    title: Active patterns work in a handler
    requirement: patterns.try-with
    source: |
      let (|Mentions|_|) (word: string) (error: exn) = if error.Message.Contains word then Some () else None
      let attempt message = try failwith message with Mentions "disk" -> "storage" | Failure text -> text
      printfn "%s %s" (attempt "disk full") (attempt "offline")
    stdout: |
      storage offline

  - id: exception-in-a-handler-is-not-rematched
    title: An exception from one rule's body is not offered to the rules below it
    requirement: patterns.try-with
    source: |
      exception First
      exception Second
      let inner () = try raise First with First -> raise Second | Second -> "inner"
      printfn "%s" (try inner () with Second -> "outer")
    stdout: |
      outer

  - id: unreachable-handler-rule
    title: A handler's rule after one that takes everything is unreachable
    requirement: patterns.try-with
    source: |
      exception Late
      let attempt action =
          try action () with
          | _ -> 0
          | Late -> 1 //~ warning FS0026

  - id: handler-input-is-an-exception
    title: A handler's pattern must be of the exception type
    requirement: patterns.try-with
    source: |
      let attempt action =
          try action () with
          | "failed" -> 0 //~ error FS0001

  - id: handler-in-a-sequence
    title: A handler in a sequence expression chooses its rule in the same way
    requirement: patterns.handler-in-a-comprehension
    links: [https://github.com/fsharp/fslang-design/blob/main/FSharp-8.0/FS-1134-try-with-in-sequence-expressions.md]
    source: |
      exception Late of int
      let items = seq {
          try
              yield 1
              raise (Late 5)
          with
          | Late 0 -> yield 0
          | Late days -> yield days }
      for item in items do printfn "%d" item
    stdout: |
      1
      5

  - id: exception-pattern-in-a-match
    title: Exception patterns work in a plain match and tell apart exceptions of one shape
    requirement: patterns.exception
    source: |
      exception Late of string * int
      exception Lost of string * int
      let describe = function Late (what, days) -> sprintf "%s %d" what days | _ -> "other"
      printfn "%s, %s" (describe (Late ("tea", 2))) (describe (Lost ("tea", 2)))
    stdout: |
      tea 2, other

  - id: exception-with-named-fields
    title: The fields of an exception can be matched by name
    requirement: patterns.exception
    source: |
      exception Late of item: string * days: int
      let delay = function Late (days = n) -> n | _ -> 0
      printfn "%d" (delay (Late ("tea", 2)))
    stdout: |
      2

  - id: exceptions-are-never-complete
    title: A match on the declared exceptions alone is incomplete
    requirement: patterns.exception
    source: |
      exception Late
      exception Lost
      let code error =
          match error with //~ warning FS0025
          | Late -> 1
          | Lost -> 2

  - id: let-bang-with-patterns
    title: A let! takes the bound value apart
    requirement: patterns.computation-expression
    source: |
      type Maybe() =
          member _.Bind (value, next) = Option.bind next value
          member _.Return value = Some value
      type Point = { X: int; Y: int }
      let total = Maybe () {
          let! a, { Y = b } = Some (1, { X = 0; Y = 20 })
          let! (Ok c | Error c) as whole = Some (Error 300)
          let! _ = Some "ignored"
          return a + b + c }
      printfn "%d" (defaultArg total 0)
    stdout: |
      321

  - id: and-bang-with-patterns
    title: Each binding of a let! with and! has its own pattern
    requirement: patterns.computation-expression
    links:
      - https://github.com/fsharp/fslang-design/blob/main/FSharp-5.0/FS-1063-support-letbang-andbang-for-applicative-functors.md
    source: |
      type Both() =
          member _.MergeSources (left, right) = Option.map2 (fun a b -> (a, b)) left right
          member _.BindReturn (value, next) = Option.map next value
      let total = Both () {
          let! (a, b) = Some (1, 20)
          and! (Ok c | Error c) = Some (Ok 300)
          return a + b + c }
      printfn "%d" (defaultArg total 0)
    stdout: |
      321

  - id: match-bang-binds-then-matches
    title: A match! binds its input through the builder and then chooses a rule
    requirement: patterns.computation-expression
    source: |
      type Maybe() =
          member _.Bind (value, next) = Option.bind next value
          member _.Return value = Some value
      let size input = Maybe () {
          match! input with
          | [] -> return "empty"
          | [ n ] when n > 5 -> return "big"
          | _ -> return "other" }
      for input in [ Some []; Some [ 9 ]; Some [ 1 ]; None ] do printfn "%s" (defaultArg (size input) "unbound")
    stdout: |
      empty
      big
      other
      unbound

  - id: match-bang-gets-both-warnings
    title: A match! is checked for missing values and unreachable rules
    requirement: patterns.computation-expression
    source: |
      let code (input: Async<int option>) = async {
          match! input with //~ warning FS0025
          | Some _ -> return 1
          | Some 2 -> return 2 } //~ warning FS0026

  - id: handler-in-a-builder-passes-on
    title: A handler in a computation expression rethrows what it does not match
    requirement: patterns.computation-expression
    source: |
      type Eager() =
          member _.Return value = value
          member _.Delay (body: unit -> 'T) = body
          member _.Run (body: unit -> 'T) = body ()
          member _.TryWith (body: unit -> 'T, handler: exn -> 'T) = try body () with error -> handler error
      exception Late of int
      let attempt days = Eager () { try return raise (Late days) with Late 0 -> return "handled" }
      printfn "%s %s" (attempt 0) (try attempt 1 with Late _ -> "passed")
    stdout: |
      handled passed

  - id: annotated-let-bang-without-parentheses
    title: From F# 10 the annotation of a let! needs no parentheses
    requirement: patterns.computation-expression
    language: ">=10.0"
    links: ["https://github.com/fsharp/fslang-design/blob/main/FSharp-10.0/FS-1329-Allow%20typed%20bindings%20in%20CE%20let!s%20without%20parentheses.md"]
    source: |
      type Maybe() =
          member _.Bind (value, next) = Option.bind next value
          member _.Return value = Some value
      let length = Maybe () {
          let! word: string = Some "four"
          return word.Length }
      printfn "%d" (defaultArg length 0)
    stdout: |
      4
