title: Capital and small letters in the names of variables and literals
cases:
  - id: first-rule-without-a-bar
    title: An upper-case variable is warned of in a first rule that has no bar
    requirement: patterns.uppercase-variable
    links:
      - https://github.com/dotnet/fsharp/issues/18992
      - https://github.com/dotnet/fsharp/pull/19003
    source: |
      let next (n: int) = match n with Count -> Count + 1 //~ warning FS0049
      System.Console.WriteLine(string (next 3))
    stdout: |
      4

  - id: function-without-a-bar
    title: An upper-case variable is warned of in the only rule of a function expression
    requirement: patterns.uppercase-variable
    links: [https://github.com/dotnet/fsharp/issues/18992]
    source: |
      let next = function Count -> Count + 1 //~ warning FS0049

  - id: handler-without-a-bar
    title: A misspelt exception in a handler with no bar is warned of
    requirement: patterns.uppercase-variable
    links: [https://github.com/dotnet/fsharp/issues/18992]
    source: |
      exception Timeout
      let attempt work = try work () with Timeuot -> 0 //~ warning FS0049

  - id: nested-in-other-patterns
    title: An upper-case variable is warned of inside a case, a tuple and a list
    requirement: patterns.uppercase-variable
    source: |
      let first input =
          match input with
          | Some Count, _ -> Count //~ warning FS0049
          | None, [ Only ] -> Only //~ warning FS0049
          | _ -> 0

  - id: rules-in-comprehensions-and-builders
    title: An upper-case variable is warned of in a match inside a list expression, and in match!
    requirement: patterns.uppercase-variable
    source: |
      let items (n: int) = [ match n with | Count -> yield Count ] //~ warning FS0049
      let later (n: Async<int>) = async { match! n with | Count -> return Count } //~ warning FS0049

  - id: bindings-are-not-warned-of
    title: From F# 10 an upper-case parameter, loop variable or name after as gets no warning
    requirement: patterns.uppercase-variable
    language: ">=10.0"
    links: [https://github.com/dotnet/fsharp/pull/15816]
    absent: [FS0049]
    source: |
      let twice Count = Count * 2
      let total items = [ for Item in items -> Item + 1 ]
      let keep pair = match pair with | (0, _) as Whole -> Whole | _ -> (0, 0)

  - id: variable-hides-a-lowercase-literal
    title: A variable with the name of a lower-case literal is warned of
    requirement: patterns.lowercase-literal
    links: [https://github.com/dotnet/fsharp/pull/666]
    source: |
      [<Literal>]
      let limit = 10
      let isLimit n = match n with limit -> true //~ warning FS3190

  - id: qualified-lowercase-literal
    title: A lower-case literal that is named through its module gets no warning
    requirement: patterns.lowercase-literal
    absent: [FS3190]
    source: |
      module Road =
          [<Literal>]
          let limit = 10
      open Road
      let isLimit n = match n with Road.limit -> true | _ -> false
