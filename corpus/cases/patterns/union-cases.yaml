title: Union case patterns
cases:
  - id: cases-bind-their-fields
    title: Each case takes its own rule and binds its fields in order
    requirement: patterns.union-case
    source: |
      type Shape = Dot | Line of int | Box of int * int
      let size = function Dot -> 0 | Line length -> length | Box (width, height) -> width * 10 + height
      printfn "%d %d %d" (size Dot) (size (Line 7)) (size (Box (2, 3)))
    stdout: |
      0 7 23

  - id: nested-options
    title: None, Some None and Some (Some x) are three different values
    requirement: patterns.union-case
    source: |
      let depth = function None -> 0 | Some None -> 1 | Some (Some None) -> 2 | Some (Some (Some n)) -> n
      printfn "%d %d %d %d" (depth None) (depth (Some None)) (depth (Some (Some None))) (depth (Some (Some (Some 9))))
    stdout: |
      0 1 2 9

  - id: some-of-an-empty-value
    title: Some of unit, zero, false or the empty string is not None
    requirement: patterns.union-case
    source: |
      let present value = match value with Some _ -> true | None -> false
      printfn "%b %b %b %b" (present (Some ())) (present (Some 0)) (present (Some false)) (present (Some ""))
      printfn "%b" (present (None: unit option))
    stdout: |
      true true true true
      false

  - id: some-of-null
    title: Some of null is not None
    requirement: patterns.union-case
    source: |
      let present (value: string option) = match value with Some _ -> true | None -> false
      printfn "%b" (present (Some null))
    stdout: |
      true

  - id: struct-union
    title: A struct union is matched by its case, not by the default values of other cases' fields
    requirement: patterns.union-case
    source: |
      [<Struct>]
      type Slot = Free | Count of count: int | Label of label: string
      let name = function Count 0 -> "zero" | Label null -> "blank" | Free -> "free" | _ -> "other"
      printfn "%s %s %s %s" (name Free) (name (Count 0)) (name (Label null)) (name (Label "a"))
    stdout: |
      free zero blank other

  - id: case-represented-by-null
    title: A case that is represented by null matches like any other
    requirement: patterns.union-case
    source: |
      [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
      type Chain = End | Link of int * Chain | Knot of Chain
      let rec total = function End -> 0 | Link (n, rest) -> n + total rest | Knot rest -> 100 + total rest
      printfn "%d" (total (Link (1, Knot (Link (2, End)))))
    stdout: |
      103

  - id: case-of-another-union
    title: A case of another union cannot match the input
    requirement: patterns.union-case
    source: |
      type Light = Red | Green
      type Door = Ajar | Shut
      let stop (light: Light) =
          match light with
          | Shut -> true //~ error FS0001
          | _ -> false //~? warning FS0026

  - id: one-wildcard-for-all-fields
    title: One wildcard stands for all the fields of a case
    requirement: patterns.union-case-arguments
    source: |
      type Shape = Dot | Box of int * int * int
      let solid = function Box _ -> true | Dot -> false
      printfn "%b %b" (solid (Box (1, 2, 3))) (solid Dot)
    stdout: |
      true false

  - id: one-field-that-is-a-tuple
    title: A field that is a tuple can be bound whole or taken apart
    requirement: patterns.union-case-arguments
    source: |
      type Place = At of (int * int)
      let whole (At point) = fst point
      let parts (At (_, y)) = y
      printfn "%d %d" (whole (At (1, 2))) (parts (At (1, 2)))
    stdout: |
      1 2

  - id: one-variable-for-two-fields
    title: One variable cannot stand for the two fields of a case
    requirement: patterns.union-case-arguments
    source: |
      type Place = At of int * int
      let whole place =
          match place with //~? warning FS0025
          | At point -> 0 //~ error FS0727

  - id: too-many-arguments
    title: A case cannot be given more patterns than it has fields
    requirement: patterns.union-case-arguments
    source: |
      type Place = At of int * int
      let first place =
          match place with //~? warning FS0025
          | At (x, _, _) -> x //~ error FS0019

  - id: argument-for-a-bare-case
    title: A case without fields cannot be given a variable
    requirement: patterns.union-case-arguments
    source: |
      type Light = Red | Green
      let stop light =
          match light with //~? warning FS0025
          | Red shade -> true //~ error FS0725
          | Green -> false

  - id: wildcard-for-a-bare-case
    title: A wildcard after a case without fields compiles, and the case still matches alone
    requirement: patterns.bare-case-wildcard
    source: |
      type Light = Red | Green
      let stop = function Red _ -> true | Green -> false //~? warning FS3548
      printfn "%b %b" (stop Red) (stop Green)
    stdout: |
      true false

  - id: named-fields-in-any-order
    title: Named fields may come in any order, and some may be left out
    requirement: patterns.named-fields
    source: |
      type Trip = Flight of origin: string * stops: int * price: int
      let summary (Flight (price = cost; origin = from)) = sprintf "%s %d" from cost
      let direct = function Flight (stops = 0) -> true | _ -> false
      printfn "%s %b %b" (summary (Flight ("Oslo", 1, 90))) (direct (Flight ("Rome", 0, 5))) (direct (Flight ("Rome", 5, 0)))
    stdout: |
      Oslo 90 true false

  - id: unnamed-fields-have-default-names
    title: A field without a name goes by Item and its position
    requirement: patterns.default-field-names
    source: |
      type Pair = Pair of int * int
      let second (Pair (Item2 = value)) = value
      printfn "%d" (second (Pair (1, 2)))
    stdout: |
      2

  - id: unknown-field-name
    title: A name that is no field of the case is an error
    requirement: patterns.named-fields
    source: |
      type Trip = Flight of stops: int * price: int
      let cost trip =
          match trip with //~? warning FS0025
          | Flight (fare = _) -> 0 //~ error FS3174

  - id: field-named-twice
    title: A field cannot be named twice in one pattern
    requirement: patterns.named-fields
    source: |
      type Trip = Flight of stops: int * price: int
      let cost trip =
          match trip with //~? warning FS0025
          | Flight (price = _; price = _) -> 0 //~ error FS3175
