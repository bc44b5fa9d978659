title: The text that ToString gives
cases:
  - id: option-in-a-field
    title: An option in a field is shown with its case
    requirement: unions.to-string
    source: |
      type Order = Order of int option * int option
      System.Console.WriteLine((Order (Some 1, None)).ToString())
    stdout: |
      Order (Some 1, None)

  - id: unit-and-character-in-fields
    title: The unit value and a character in fields are shown as they are written
    requirement: unions.to-string
    source: |
      type Key = Idle of unit | Pressed of char
      for key in [ Idle (); Pressed 'c' ] do System.Console.WriteLine(key.ToString())
    stdout: |
      Idle ()
      Pressed 'c'

  - id: structured-format-display
    title: StructuredFormatDisplay decides the text of a union
    requirement: unions.to-string-display
    source: |
      [<StructuredFormatDisplay("{Text}")>]
      type Shape =
          | Dot
          | Line of int
          member _.Text = "shape"
      System.Console.WriteLine((Line 1).ToString())
    stdout: |
      shape

  - id: text-without-reflection
    title: From F# 11 a union gives its case as text when reflection is ruled out
    requirement: unions.reflection-free
    language: ">=11.0"
    links: [https://github.com/dotnet/fsharp/pull/19976]
    flags: [--reflectionfree]
    source: |
      type Shape = Dot | Line of int
      System.Console.WriteLine(Dot.ToString() + " " + (Line 3).ToString().Substring(0, 4))
    stdout: |
      Dot Line
