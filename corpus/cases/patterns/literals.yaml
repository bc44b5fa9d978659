title: Literals and constants that are compiled in a way of their own
cases:
  - id: decimal-in-a-module
    title: A decimal literal of a nested module matches in a program with an entry point
    requirement: patterns.decimal-literal
    language: ">=10.0"
    links: [https://github.com/dotnet/fsharp/issues/18956]
    source: |
      module Prices =
          [<Literal>]
          let Fare = 2.5m
      [<EntryPoint>]
      let main _ =
          System.Console.WriteLine(match 2.5m with Prices.Fare -> "fare" | _ -> "other")
          0
    stdout: |
      fare

  - id: decimal-beside-a-computed-value
    title: Decimal literals of any sign and size match beside a value that the module has to compute
    requirement: patterns.decimal-literal
    language: ">=10.0"
    links: [https://github.com/dotnet/fsharp/issues/18956]
    source: |
      [<Literal>]
      let Refund = -0.01m
      [<Literal>]
      let Most = 79228162514264337593543950335m
      let amounts = [ Most; -0.010m; 0.01m ]
      for amount in amounts do
          System.Console.WriteLine(match amount with Refund -> "refund" | Most -> "most" | _ -> "other")
    stdout: |
      most
      refund
      other

  - id: decimal-from-a-library
    title: A decimal literal of another assembly matches by its value
    requirement: patterns.decimal-literal
    language: ">=10.0"
    library:
      Prices.fs: |
        module Prices
        [<Literal>]
        let Fare = 2.50m
    source: |
      let name = function Prices.Fare -> "fare" | _ -> "other"
      System.Console.WriteLine(name 2.5m + " " + name 25m)
    stdout: |
      fare other

  - id: empty-string-nested
    title: The empty string, as a constant or a literal, matches neither null nor a blank inside other patterns
    requirement: patterns.string-constant
    links: [https://github.com/dotnet/fsharp/issues/19177]
    source: |
      [<Literal>]
      let Nothing = ""
      let read (pair: string * string list) =
          match pair with
          | "", _ -> "left"
          | _, Nothing :: _ -> "right"
          | _ -> "neither"
      for pair in [ null, [ "" ]; "", [ null ]; null, [ null ]; " ", [ " " ] ] do System.Console.WriteLine(read pair)
    stdout: |
      right
      left
      neither
      neither

  - id: empty-string-around-null
    title: The empty string and null keep their own rules in either order, and after a failed guard
    requirement: patterns.string-constant
    links: [https://github.com/dotnet/fsharp/issues/19177]
    source: |
      let read strict (text: string) =
          match text with
          | "" when strict -> "strict"
          | null -> "null"
          | "a" | "" -> "short"
          | _ -> "other"
      for text in [ null; ""; "a"; "b" ] do System.Console.WriteLine(read true text + " " + read false text)
    stdout: |
      null null
      strict short
      short short
      other other

  - id: null-literal-beside-a-string
    title: A string literal that is null can follow a rule for another string
    requirement: patterns.literal
    source: |
      [<Literal>]
      let Unset: string = null
      let read = function "a" -> "letter" | Unset -> "unset" | _ -> "other"
      for text in [ "a"; null; "" ] do System.Console.WriteLine(read text)
    stdout: |
      letter
      unset
      other

  - id: empty-string-in-a-quotation
    title: A quoted match against the empty string is a call of equality, as for any other string
    requirement: patterns.quotation
    links: [https://github.com/dotnet/fsharp/issues/19873]
    source: |
      open Microsoft.FSharp.Quotations.Patterns
      let test = function Lambda (_, IfThenElse (Call (_, operator, _), _, _)) -> operator.Name | _ -> "other"
      System.Console.WriteLine(test <@ fun text -> match text with "a" -> 1 | _ -> 0 @>)
      System.Console.WriteLine(test <@ fun text -> match text with "" -> 1 | _ -> 0 @>)
    stdout: |
      op_Equality
      op_Equality

  - id: byte-string
    title: A byte string matches an array of exactly those bytes
    requirement: patterns.constant
    source: |
      let kind = function "GIF"B -> "image" | ""B -> "empty" | _ -> "other"
      for bytes in [ [| 71uy; 73uy; 70uy |]; [||]; [| 71uy; 73uy |] ] do System.Console.WriteLine(kind bytes)
    stdout: |
      image
      empty
      other

  - id: constants-of-dotnet
    title: A constant field of a library type is a literal, at the limits of its type too
    requirement: patterns.literal
    source: |
      let name = function System.Int32.MinValue -> "least" | System.Int32.MaxValue -> "most" | -1 | 0 | 1 -> "small" | _ -> "other"
      for n in [ -2147483648; 2147483647; 0; 2147483646 ] do System.Console.WriteLine(name n)
    stdout: |
      least
      most
      small
      other

  - id: literal-repeats-a-constant
    title: A literal hides a later rule for the constant that it stands for
    requirement: patterns.unreachable-rule
    source: |
      [<Literal>]
      let Greeting = "hel" + "lo"
      let read text =
          match text with
          | Greeting -> 1
          | "hello" -> 2 //~ warning FS0026
          | _ -> 0

  - id: enum-of-characters
    title: An enum over char matches by its character
    requirement: patterns.enum
    source: |
      type Mark = Pass = 'p' | Fail = 'f'
      let name = function Mark.Pass -> "pass" | Mark.Fail -> "fail" | _ -> "other"
      for mark in [ 'f'; 'p'; 'q' ] do System.Console.WriteLine(name (LanguagePrimitives.EnumOfValue mark))
    stdout: |
      fail
      pass
      other

  - id: neighbours-across-the-sign-bit-of-uint64
    title: Neighbouring 64-bit constants on both sides of the sign bit keep their own rules
    requirement: patterns.large-match
    source: |
      let name = function 9223372036854775806UL -> "a" | 9223372036854775807UL -> "b" | 9223372036854775808UL -> "c" | _ -> "d"
      for n in [ 9223372036854775808UL; 9223372036854775807UL; 9223372036854775809UL; 0UL ] do System.Console.WriteLine(name n)
    stdout: |
      c
      b
      d
      d
