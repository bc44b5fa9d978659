title: Struct unions, null as a case and attributes on cases
cases:
  - id: struct-with-several-cases
    title: A struct union keeps the fields of each case apart
    requirement: unions.struct
    source: |
      [<Struct>]
      type Cell = Blank | Number of value: int | Span of first: int * last: int
      let size cell = match cell with Blank -> 0 | Number n -> n | Span (first, last) -> last - first
      printfn "%d %d %d" (size Blank) (size (Number 4)) (size (Span (2, 9)))
    stdout: |
      0 4 7

  - id: struct-is-a-value-type
    title: Only a union marked Struct meets the struct constraint
    requirement: unions.struct
    source: |
      [<Struct>]
      type Light = Light of int
      type Heavy = Heavy of int
      let keep<'T when 'T: struct> (value: 'T) = value
      let light = keep (Light 1)
      let heavy = keep (Heavy 1) //~ error FS0001

  - id: struct-default-constructor
    title: A struct union has no default constructor to call
    requirement: unions.struct
    source: |
      [<Struct>]
      type Cell = Blank | Number of value: int
      let cell = Cell() //~ error FS1133

  - id: struct-holding-itself
    title: A struct union may not hold itself
    requirement: unions.struct-cycles
    source: |
      [<Struct>] type Chain = End | Link of next: Chain //~ error FS0954

  - id: struct-holding-a-list-of-itself
    title: A struct union may hold itself behind a reference type
    requirement: unions.struct-cycles
    source: |
      [<Struct>]
      type Tree = Tree of Tree list
      let rec size (Tree children) = 1 + List.sumBy size children
      printfn "%d" (size (Tree [ Tree []; Tree [ Tree [] ] ]))
    stdout: |
      4

  - id: struct-shared-field-name
    title: Cases of a struct union may share a field's name when its type is the same
    requirement: unions.struct-field-names
    language: ">=9.0"
    source: |
      [<Struct>]
      type Turn = Left of degrees: int | Right of degrees: int
      let angle turn = match turn with Left degrees -> -degrees | Right degrees -> degrees
      printfn "%d %d" (angle (Left 30)) (angle (Right 45))
    stdout: |
      -30 45

  - id: struct-shared-name-with-two-types
    title: Cases of a struct union may not share a field's name at different types
    requirement: unions.struct-field-names
    source: |
      [<Struct>] type Cell = Number of value: int | Text of value: string //~ [>=9.0] error FS3585 //~ [<9.0] error FS3204

  - id: struct-unnamed-fields-of-two-types
    title: Unnamed fields of different types clash in a struct union
    requirement: unions.struct-field-names
    source: |
      [<Struct>] type Cell = Number of int | Text of string //~ [>=9.0] error FS3585 //~ [<9.0] error FS3204

  - id: null-case-is-null
    title: Under UseNullAsTrueValue the case without fields is null, and no other
    requirement: unions.null-at-run-time
    source: |
      [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
      type Slot = Taken of int | Vacant
      printfn "%b %b" (isNull (box Vacant)) (isNull (box (Taken 0)))
    stdout: |
      true false

  - id: null-case-is-a-value
    title: The case that null represents can be matched, compared and asked for a member
    requirement: unions.null-representation
    source: |
      [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
      type Slot =
          | Taken of int
          | Vacant
          member slot.Count = match slot with Taken n -> n | Vacant -> -1 //~? warning FS0061
      printfn "%d %d" Vacant.Count (Taken 2).Count
      printfn "%b %b" (Vacant = Vacant) (Vacant = Taken 0)
    stdout: |
      -1 2
      true false

  - id: is-property-beside-a-null-case
    title: A union of many cases that asks for a null case still has its Is properties
    requirement: unions.is-property
    language: ">=9.0"
    source: |
      [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
      type Seat = Vacant | Adult of int | Child of int | Pet of int
      let seats = [| Adult 1; Vacant |]
      printfn "%b %b" seats[0].IsAdult seats[1].IsAdult
    stdout: |
      true false

  - id: null-case-among-many
    title: The case without fields is null however many other cases there are
    requirement: unions.null-at-run-time
    links: [https://github.com/dotnet/fsharp/issues/711]
    source: |
      [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
      type Slot = Vacant | Taken of int | Held of int | Broken of int
      printfn "%b" (isNull (box Vacant))
    stdout: |
      true

  - id: none-is-null
    title: None is null, while a case without fields of an ordinary union is not
    requirement: unions.null-at-run-time
    source: |
      type Slot = Taken of int | Vacant
      printfn "%b %b" (isNull (box (None: int option))) (isNull (box Vacant))
    stdout: |
      true false

  - id: null-for-two-cases
    title: UseNullAsTrueValue needs exactly one case without fields
    requirement: unions.null-representation-checks
    source: |
      [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
      type Slot = Vacant | Closed | Taken of int //~ error FS1196

  - id: null-literal-is-still-refused
    title: The null literal is no value of a union that uses null for a case
    requirement: unions.null-representation
    source: |
      [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
      type Slot = Taken of int | Vacant
      let slot: Slot = null //~ error FS0043

  - id: obsolete-case
    title: An obsolete case gets a warning where it is built and where it is matched, and its siblings none
    requirement: unions.case-attributes
    source: |
      type Port = Usb | [<System.Obsolete("use Usb")>] Serial of int
      let modern = Usb
      let legacy = Serial 1 //~ warning FS0044
      let pins port =
          match port with
          | Usb -> 4
          | Serial _ -> 9 //~ warning FS0044

  - id: own-attribute-on-a-case
    title: An attribute of the program's own can stand on a case without changing it
    requirement: unions.case-attributes
    source: |
      type LabelAttribute(text: string) =
          inherit System.Attribute()
      type Port = | [<Label("new")>] Usb | [<Label("old")>] Serial of int
      printfn "%d" (match Serial 9 with Usb -> 4 | Serial pins -> pins)
    stdout: |
      9
