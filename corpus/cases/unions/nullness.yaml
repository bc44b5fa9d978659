title: Unions and nullable references
cases:
  - id: nullable-field
    title: A field may be declared nullable, and is then nullable where a pattern binds it
    requirement: unions.nullness
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      type Note = Blank | Note of text: (string | null)
      let empty = Note null
      let length = function Blank -> 0 | Note text -> text.Length //~ warning FS3261

  - id: null-for-a-plain-field
    title: Null is warned of as the argument for a field that is not nullable
    requirement: unions.nullness
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      type Note = Note of string
      let direct = Note null //~ warning FS3261
      let passed (text: string | null) = Note text //~ warning FS3261

  - id: nullable-union
    title: A nullable union is complete with null and each of its cases
    requirement: unions.nullness
    language: ">=9.0"
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      type Door = Ajar of int | Shut
      let width (door: Door | null) =
          match door with
          | null -> -1
          | Ajar n -> n
          | Shut -> 0
      System.Console.WriteLine(string (width null) + " " + string (width (Ajar 3)) + " " + string (width Shut))
    stdout: |
      -1 3 0

  - id: is-property-of-a-nullable-union
    title: An Is property is warned of on a union that may be null
    requirement: unions.nullness
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      type Door = Ajar of int | Shut
      let risky (door: Door | null) = door.IsShut //~ warning FS3261
      let safe (door: Door | null) = match door with null -> false | present -> present.IsShut

  - id: nullable-struct-union
    title: A struct union cannot be nullable
    requirement: unions.nullness
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      [<Struct>]
      type Cell = Blank | Number of int
      let read (cell: Cell | null) = 0 //~ error FS3260

  - id: struct-union-as-a-key-in-a-recursive-module
    title: A struct union is not null as the key of a dictionary in its own recursive module
    requirement: unions.nullness
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/20211]
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      module rec Stock =
          [<Struct>]
          type Code = Code of string
          type Shelves = System.Collections.Generic.Dictionary<Code, int>

  - id: text-of-a-union-is-not-null
    title: The ToString of a union, and of None through string, is not nullable
    requirement: unions.nullness
    language: ">=9.0"
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      type Door = Ajar of int | Shut
      let length (door: Door) = door.ToString().Length + (string (Some door)).Length

  - id: nullable-field-from-a-library
    title: A field keeps its nullness, or the lack of it, in another assembly
    requirement: unions.nullness
    language: ">=9.0"
    flags: [--checknulls+]
    library:
      Notes.fs: |
        module Notes
        type Note = Signed of string | Draft of (string | null)
    source: |
      let length note =
          match note with
          | Notes.Signed text -> text.Length
          | Notes.Draft text -> text.Length //~ warning FS3261

  - id: signature-hides-a-nullable-result
    title: A member that may give null is warned of when the signature of its union promises otherwise
    requirement: unions.nullness
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/18185]
    flags: [--checknulls+]
    files:
      Notes.fsi: |
        module Notes
        type Note =
            | Draft of (string | null)
            member Text: string //~| warning FS3261
      Notes.fs: |
        module Notes
        type Note =
            | Draft of (string | null)
            member note.Text: string | null = match note with Draft text -> text //~ warning FS3261
    source: |
      let empty = Notes.Draft null
