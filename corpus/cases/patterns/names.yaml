title: Variables, wildcards, literals and the resolution of names
cases:
  - id: variable-shadows-for-its-rule-only
    title: A pattern variable hides an outer one in its own rule and nowhere else
    requirement: patterns.variable
    source: |
      let pick size value =
          let result =
              match value with
              | Some size when size > 5 -> size
              | _ -> size
          result * 100 + size
      printfn "%d %d" (pick 1 (Some 7)) (pick 1 (Some 3))
    stdout: |
      701 101

  - id: variable-shadows-the-input
    title: Variables may take the names of the input's parts in another order
    requirement: patterns.variable
    source: |
      let swap (a: int) (b: int) =
          match a, b with
          | b, a -> a * 10 + b
      printfn "%d" (swap 1 2)
    stdout: |
      21

  - id: variable-is-not-visible-in-the-next-rule
    title: A variable of one rule is not in scope in the next
    requirement: patterns.variable
    source: |
      let size value =
          match value with
          | Some count -> count
          | None -> count //~ error FS0039

  - id: variable-bound-twice
    title: One pattern cannot bind the same variable twice
    requirement: patterns.variable
    source: |
      let same pair =
          match pair with
          | (item, item) -> true //~ error FS0038

  - id: variable-is-immutable
    title: A variable bound by a rule cannot be assigned
    requirement: patterns.variable
    source: |
      let reset value =
          match value with
          | Some count -> count <- 0 //~ error FS0027
          | None -> ()

  - id: wildcard-may-repeat
    title: Wildcards may repeat in one pattern, at different types
    requirement: patterns.wildcard
    source: |
      let middle (_, value, _) = value
      printfn "%d" (middle ("a", 2, true))
    stdout: |
      2

  - id: wildcard-still-evaluates-the-input
    title: The input is evaluated even when the pattern ignores it
    requirement: patterns.wildcard
    source: |
      let noisy word = printfn "%s" word; 1
      let run () =
          let _ = noisy "let"
          match noisy "left", noisy "right" with
          | _, _ -> printfn "done"
      run ()
    stdout: |
      let
      left
      right
      done

  - id: underscore-prefix-is-a-variable
    title: A name that only starts with an underscore is a variable, not a wildcard
    requirement: patterns.wildcard
    source: |
      let same pair =
          match pair with
          | (_item, _item) -> true //~ error FS0038

  - id: value-is-not-a-pattern
    title: The name of an ordinary value binds a new variable rather than comparing with it
    requirement: patterns.name-resolution
    source: |
      let limit = 10
      let atLimit number =
          match number with
          | limit -> limit
      printfn "%d %d" (atLimit 3) limit
    stdout: |
      3 10

  - id: latest-case-name-wins
    title: A bare case name means the latest declared, and the type's name reaches the other
    requirement: patterns.name-resolution
    source: |
      type Door = Open | Shut
      type Shop = Open | Closed
      let door = function Door.Open -> "ajar" | Shut -> "shut"
      let shop = function Open -> "trading" | Closed -> "closed"
      printfn "%s %s" (door Door.Open) (shop Shop.Open)
    stdout: |
      ajar trading

  - id: value-does-not-hide-a-case
    title: A function with the name of a case hides it in expressions but not in patterns
    requirement: patterns.name-resolution
    source: |
      type Size = Small of int | Large
      let original = Small 3
      let Small (n: int) = Large
      let describe = function Small n -> n | Large -> -1
      printfn "%d %d" (describe original) (describe (Small 3))
    stdout: |
      3 -1

  - id: active-pattern-hides-a-case
    title: A later active pattern hides a union case in patterns but not in expressions
    requirement: patterns.name-resolution
    source: |
      type Reading = Level of int
      let (|Level|) (Level raw) = raw * 2
      let shown (Level n) = n
      printfn "%d" (shown (Level 4))
    stdout: |
      8

  - id: qualified-through-modules
    title: Cases, literals and active patterns can be reached through a module's name
    requirement: patterns.name-resolution
    source: |
      module Traffic =
          type Light = Red | Green
          [<Literal>]
          let Limit = 50
          let (|Over|_|) speed = if speed > Limit then Some (speed - Limit) else None
      let fine = function
          | Traffic.Red, _ -> 100
          | Traffic.Light.Green, Traffic.Limit -> 1
          | _, Traffic.Over by -> by
          | _ -> 0
      printfn "%d %d %d" (fine (Traffic.Red, 0)) (fine (Traffic.Green, 50)) (fine (Traffic.Green, 57))
    stdout: |
      100 1 7

  - id: undefined-name-with-an-argument
    title: An unknown name that is applied to a pattern is an error
    requirement: patterns.name-resolution
    source: |
      let size value =
          match value with //~? warning FS0025
          | Sme count -> 1 //~ error FS0039
          | _ -> 0 //~? warning FS0026

  - id: undefined-qualified-name
    title: An unknown qualified name is an error, never a variable
    requirement: patterns.name-resolution
    source: |
      type Light = Red | Green
      let stop light =
          match light with //~? warning FS0025
          | Light.Amber -> true //~ error FS0039
          | _ -> false //~? warning FS0026

  - id: misspelt-case-is-a-variable
    title: An unknown capitalised name is a variable that takes everything, with a warning
    requirement: patterns.uppercase-variable
    source: |
      type Light = Red | Green
      let stop light =
          match light with
          | Redd -> true //~ warning FS0049
          | Green -> false //~ warning FS0026
      printfn "%b" (stop Green)
    stdout: |
      true

  - id: lowercase-variable-gets-no-warning
    title: A variable with a capital after its first letter gets no warning
    requirement: patterns.uppercase-variable
    source: |
      let next = function itemCount -> itemCount + 1
      printfn "%d" (next 1)
    stdout: |
      2

  - id: literals-of-several-types
    title: A literal's name matches like its constant
    requirement: patterns.literal
    source: |
      [<Literal>]
      let Greeting = "hi"
      [<Literal>]
      let Mark = '!'
      [<Literal>]
      let Big = 5000000000L
      [<Literal>]
      let Enabled = true
      let all = function (Greeting, Mark, Big, Enabled) -> true | _ -> false
      printfn "%b %b" (all ("hi", '!', 5000000000L, true)) (all ("hi", '!', 5000000000L, false))
    stdout: |
      true false

  - id: lowercase-literal
    title: A lower-case name is a variable even if a literal has it, unless it is qualified
    requirement: patterns.name-resolution
    source: |
      module Road =
          [<Literal>]
          let limit = 10
      open Road
      let read = function Road.limit -> -1 | limit -> limit //~? warning FS3190
      printfn "%d %d" (read 10) (read 3)
    stdout: |
      -1 3

  - id: computed-literals
    title: A literal made from other literals matches its computed value
    requirement: patterns.literal
    links: [https://github.com/fsharp/fslang-design/blob/main/FSharp-7.0/FS-1133-arithmetic-in-literals.md]
    source: |
      [<Literal>]
      let Read = 4
      [<Literal>]
      let ReadWrite = Read ||| 2
      [<Literal>]
      let Twice = Read * 2 + 1
      [<Literal>]
      let Path = "a" + "/b"
      let name = function ReadWrite, Path -> "both" | Twice, _ -> "nine" | _ -> "other"
      printfn "%s %s %s" (name (6, "a/b")) (name (9, "")) (name (4, "a/b"))
    stdout: |
      both nine other

  - id: literal-takes-no-argument
    title: A literal cannot be applied to a pattern
    requirement: patterns.literal
    source: |
      [<Literal>]
      let Limit = 10
      let atLimit number =
          match number with //~? warning FS0025
          | Limit found -> true //~ error FS3191
          | _ -> false //~? warning FS0026

  - id: read-only-field-is-no-literal
    title: A static field that is not a constant cannot be a pattern
    requirement: patterns.literal
    source: |
      let isEmpty text =
          match text with //~? warning FS0025
          | System.String.Empty -> true //~ error FS0729
          | _ -> false //~? warning FS0026

  - id: enum-matches-by-value
    title: An enum pattern matches by number, and an unnamed number falls through
    requirement: patterns.enum
    source: |
      type Level = Low = 1 | High = 2 | Lowest = -1
      let name = function Level.Low -> "low" | Level.High -> "high" | Level.Lowest -> "lowest" | _ -> "unnamed"
      printfn "%s %s %s" (name (enum 2)) (name (enum -1)) (name (enum 3))
    stdout: |
      high lowest unnamed

  - id: enums-of-other-widths
    title: Enums over bytes and 64-bit integers match by their whole value
    requirement: patterns.enum
    source: |
      type Tiny = Top = 255uy | Zero = 0uy
      type Huge = One = 1L | Far = 4294967297L
      let tiny = function Tiny.Top -> "top" | _ -> "other"
      let huge = function Huge.One -> "one" | Huge.Far -> "far" | _ -> "other"
      printfn "%s %s %s %s" (tiny Tiny.Top) (tiny Tiny.Zero) (huge Huge.Far) (huge Huge.One)
    stdout: |
      top other far one

  - id: enum-is-not-its-number
    title: An integer constant cannot match an enum
    requirement: patterns.enum
    source: |
      type Level = Low = 1 | High = 2
      let low (level: Level) =
          match level with
          | 1 -> true //~ error FS0001
          | _ -> false //~? warning FS0026

  - id: nameof-matches-the-name
    title: A nameof pattern matches the last part of the name of a case, value, type or module
    requirement: patterns.nameof
    source: |
      module Store =
          let stock = 3
      type Command = Start | Stop of int
      let kind = function
          | nameof Stop -> "case"
          | nameof Store.stock -> "value"
          | nameof Command -> "type"
          | nameof Store -> "module"
          | _ -> "other"
      printfn "%s %s %s %s %s" (kind "Stop") (kind "stock") (kind "Command") (kind "Store") (kind "Store.stock")
    stdout: |
      case value type module other

  - id: nameof-is-a-string-constant
    title: A string after the nameof pattern that spells it is unreachable
    requirement: patterns.nameof
    source: |
      let check (width: string) =
          match width with
          | nameof width -> 1
          | "width" -> 2 //~ warning FS0026
          | _ -> 3

  - id: nameof-needs-a-known-name
    title: The name in a nameof pattern must resolve
    requirement: patterns.nameof
    source: |
      let check text =
          match text with //~? warning FS0025
          | nameof missing -> 1 //~ error FS0039
          | _ -> 2 //~? warning FS0026
