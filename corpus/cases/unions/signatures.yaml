title: Unions behind a signature file
cases:
  - id: same-cases
    title: A union that its signature repeats is built and matched as usual, with the members that it lists
    requirement: unions.signature
    files:
      Shapes.fsi: |
        module Shapes
        type Shape =
            | Dot
            | Line of length: int
            member Size: int
      Shapes.fs: |
        module Shapes
        type Shape =
            | Dot
            | Line of length: int
            member shape.Size = match shape with Dot -> 0 | Line n -> n
    source: |
      open Shapes
      System.Console.WriteLine(match Line (length = 4) with Line (length = n) as shape -> string (n + shape.Size) | Dot -> "dot")
    stdout: |
      8

  - id: field-of-another-type
    title: A case must have the fields that its signature gives
    requirement: unions.signature
    files:
      Shapes.fsi: |
        module Shapes
        type Shape = Dot | Line of int //~| error FS0036
      Shapes.fs: |
        module Shapes
        type Shape = Dot | Line of string //~ error FS0036
    source: |
      let dot = Shapes.Dot

  - id: case-left-out
    title: A signature reveals all the cases of a union or none
    requirement: unions.signature
    files:
      Shapes.fsi: |
        module Shapes
        type Shape = Dot | Line of int //~| error FS0303
      Shapes.fs: |
        module Shapes
        type Shape = Dot | Line of int | Ring //~ error FS0303
    source: |
      let dot = Shapes.Dot

  - id: cases-in-another-order
    title: A signature gives the cases in the order of the implementation
    requirement: unions.signature
    files:
      Shapes.fsi: |
        module Shapes
        type Shape = Dot | Ring //~| error FS0036
      Shapes.fs: |
        module Shapes
        type Shape = Ring | Dot //~ error FS0036
    source: |
      let dot = Shapes.Dot

  - id: struct-only-in-the-implementation
    title: A union is a struct in both its signature and its implementation, or in neither
    requirement: unions.signature-kind
    files:
      Shapes.fsi: |
        module Shapes
        type Shape = Dot | Ring //~| error FS0300
      Shapes.fs: |
        module Shapes
        [<Struct>] type Shape = Dot | Ring //~ error FS0300 //~? warning FS3888
    source: |
      let dot = Shapes.Dot

  - id: hidden-cases
    title: The cases that a signature hides are unknown in later files
    requirement: unions.signature
    files:
      Shapes.fsi: |
        module Shapes
        type Shape
        val dot: Shape
      Shapes.fs: |
        module Shapes
        type Shape = Dot | Line of int
        let dot = Dot
    source: |
      let line = Shapes.Line 3 //~ error FS0039

  - id: hidden-cases-through-small-functions
    title: A library's small functions over hidden cases work where an optimiser might inline them
    requirement: unions.signature
    library:
      Shapes.fsi: |
        module Shapes
        type Shape
        [<Struct>]
        type Cell = private Blank | Number of int
        val line: int -> Shape
        val size: Shape -> int
        val number: int -> Cell
        val value: Cell -> int
      Shapes.fs: |
        module Shapes
        type Shape = Dot | Line of int
        [<Struct>]
        type Cell = private Blank | Number of int
        let line n = if n = 0 then Dot else Line n
        let size shape = match shape with Dot -> 0 | Line n -> n
        let number n = Number n
        let value cell = match cell with Blank -> 0 | Number n -> n
    source: |
      System.Console.WriteLine(string (Shapes.size (Shapes.line 3)) + " " + string (Shapes.value (Shapes.number 4)))
    stdout: |
      3 4

  - id: qualified-access-in-the-signature
    title: RequireQualifiedAccess in a signature holds for later files
    requirement: unions.signature
    files:
      Doors.fsi: |
        module Doors
        [<RequireQualifiedAccess>]
        type Door = Ajar | Shut
      Doors.fs: |
        module Doors
        [<RequireQualifiedAccess>]
        type Door = Ajar | Shut
    source: |
      open Doors
      let first = Door.Ajar
      let second = Shut //~ error FS0039

  - id: is-property-in-a-library
    title: An Is property of a recursive module behind a library's signature works in an inline function
    requirement: unions.is-signature
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/16572]
    library:
      Shapes.fsi: |
        module rec Shapes
        type Shape =
            | Dot
            | Group of Bundle
        type Bundle = { Items: Shape list }
      Shapes.fs: |
        module rec Shapes
        type Shape =
            | Dot
            | Group of Bundle
        type Bundle = { Items: Shape list }
      Queries.fs: |
        module Queries
        let inline isDot (shape: Shapes.Shape) = shape.IsDot
    source: |
      printfn "%b %b" (Queries.isDot Shapes.Dot) (Queries.isDot (Shapes.Group { Items = [] }))
    stdout: |
      true false

  - id: is-property-in-a-recursive-namespace
    title: Is properties of struct and generic unions work on both sides of the signature of a recursive namespace
    requirement: unions.is-signature
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/16572]
    files:
      Shapes.fsi: |
        namespace rec Shapes
        [<Struct>]
        type Cell = Blank | Number of int
        type Slot<'T> =
            | Vacant
            | Taken of 'T
            member Free: bool
      Shapes.fs: |
        namespace rec Shapes
        [<Struct>]
        type Cell = Blank | Number of int
        type Slot<'T> =
            | Vacant
            | Taken of 'T
            member slot.Free = slot.IsVacant
    source: |
      open Shapes
      printfn "%b %b %b" (Number 1).IsBlank (Taken 1).IsTaken (Taken 1).Free
    stdout: |
      false true false

  - id: is-property-of-hidden-cases
    title: A signature that hides the cases hides their Is properties
    requirement: unions.is-signature
    language: ">=9.0"
    files:
      Shapes.fsi: |
        module Shapes
        type Shape
        val dot: Shape
      Shapes.fs: |
        module Shapes
        type Shape = Dot | Line of int
        let dot = Dot
    source: |
      let isDot = Shapes.dot.IsDot //~ error FS0039

  - id: is-property-revealed-alone
    title: A signature may hide the cases and still reveal one Is property
    requirement: unions.is-signature
    language: ">=9.0"
    files:
      Shapes.fsi: |
        module Shapes
        [<Sealed>]
        type Shape =
            member IsDot: bool
        val shapes: Shape list
      Shapes.fs: |
        module Shapes
        type Shape = Dot | Line of int
        let shapes = [ Dot; Line 1 ]
    source: |
      for shape in Shapes.shapes do System.Console.WriteLine(if shape.IsDot then "dot" else "other")
    stdout: |
      dot
      other
