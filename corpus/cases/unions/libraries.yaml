title: Unions from an earlier file or another assembly
cases:
  - id: every-representation
    title: Unions of each representation from another assembly are built and matched
    requirement: unions.across-boundaries
    library:
      Kinds.fs: |
        module Kinds
        type Bare = North | South
        type Only = Only of int * string
        type Wide = A | B of int | C of string | D | E of int
        [<Struct>]
        type Cell<'T> = Blank | Filled of 'T
        [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
        type Slot = Vacant | Taken of int
    source: |
      open Kinds
      let read = function
          | North, Only (n, text), (B m | E m), Filled cell, Taken k -> text + cell + string (n + m + k)
          | South, _, (A | D), Blank, Vacant -> "bare"
          | _ -> "other"
      System.Console.WriteLine(read (North, Only (1, "a"), E 2, Filled "b", Taken 3))
      System.Console.WriteLine(read (South, Only (1, "a"), D, Blank, Vacant))
      System.Console.WriteLine(read (South, Only (1, "a"), C "c", Blank, Vacant))
    stdout: |
      ab6
      bare
      other

  - id: fields-without-augmentation
    title: The fields of a union without default augmentation can be matched in another assembly
    requirement: unions.across-boundaries
    links: [https://github.com/dotnet/fsharp/issues/9178]
    library:
      Kinds.fs: |
        module Kinds
        [<DefaultAugmentation(false)>]
        type Plain = Off | On of int
    source: |
      for plain in [ Kinds.On 4; Kinds.Off ] do System.Console.WriteLine(match plain with Kinds.On n -> string n | Kinds.Off -> "off")
    stdout: |
      4
      off

  - id: is-properties-of-every-representation
    title: Unions of each representation from another assembly have their Is properties
    requirement: unions.across-boundaries
    language: ">=9.0"
    library:
      Kinds.fs: |
        module Kinds
        type Bare = North | South
        type Wide = A | B of int | C of string | D | E of int
        [<Struct>]
        type Cell<'T> = Blank | Filled of 'T
        [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
        type Slot = Vacant | Taken of int
    source: |
      open Kinds
      for bare, wide, cell, slot in [ North, E 1, Filled 1, Vacant; South, B 1, Blank, Taken 1 ] do
          printfn "%b %b %b %b" bare.IsNorth wide.IsE cell.IsFilled slot.IsVacant
    stdout: |
      true true true true
      false false false false

  - id: no-is-property-without-augmentation
    title: A union from another assembly has no Is properties if it had none there
    requirement: unions.across-boundaries
    language: ">=9.0"
    library:
      Kinds.fs: |
        module Kinds
        [<DefaultAugmentation(false)>]
        type Plain = Off | On of int
    source: |
      let isOff = Kinds.Off.IsOff //~ error FS0039

  - id: completeness
    title: A match on a union from another assembly is checked for missing and unreachable rules
    requirement: unions.across-boundaries
    library:
      Shapes.fs: |
        module Shapes
        type Shape = Dot | Line of int | Ring
    source: |
      open Shapes
      let size = function Dot -> 0 | Line n -> n //~ warning FS0025
      let name = function Dot | Ring -> "round" | Line _ -> "line" | _ -> "other" //~ warning FS0026

  - id: internal-cases-in-a-later-file
    title: Internal cases can be built and matched in a later file of their assembly
    requirement: unions.private-cases
    files:
      Stock.fs: |
        module Stock
        type Count = internal Zero | Units of int
    source: |
      System.Console.WriteLine(match Stock.Units 3 with Stock.Zero -> "zero" | Stock.Units n -> string n)
    stdout: |
      3

  - id: internal-cases-from-a-library
    title: Internal cases cannot be built in another assembly
    requirement: unions.private-cases
    library:
      Stock.fs: |
        module Stock
        type Count = internal Zero | Units of int
    source: |
      let count = Stock.Units 3 //~ error FS1093

  - id: private-cases-in-an-inline-function
    title: A public inline function of a library cannot use the private cases of a union
    requirement: unions.private-cases-inline
    backEnd: true
    library:
      Stock.fs: |
        module Stock
        type Count = private Zero | Units of int
        let inline units n = Units n //~ error FS1113
    source: |
      let count = Stock.units 1

  - id: is-property-of-internal-cases
    title: The Is properties of internal cases cannot be read in another assembly
    requirement: unions.is-visibility
    language: ">=9.0"
    library:
      Stock.fs: |
        module Stock
        type Count = internal Zero | Units of int
        let some = Units 1
    source: |
      let empty = Stock.some.IsZero //~ error FS0491

  - id: private-cases-through-members
    title: Private cases of another assembly work through the union's members and an active pattern
    requirement: unions.private-cases
    library:
      Stock.fs: |
        module Stock
        type Count =
            private
            | Zero
            | Units of int
            static member Of n = if n = 0 then Zero else Units n
            member count.Value = match count with Zero -> 0 | Units n -> n
        let (|Empty|Holding|) count = match count with Zero -> Empty | Units n -> Holding n
    source: |
      open Stock
      for count in [ Count.Of 0; Count.Of 3 ] do System.Console.WriteLine(match count with Empty -> "empty" | Holding n -> string (n + count.Value))
    stdout: |
      empty
      6

  - id: private-cases-by-reflection
    title: Reflection reads and builds the private cases of another assembly when it is allowed to
    requirement: unions.reflect-values
    links: [https://github.com/fable-compiler/Fable/pull/4689]
    library:
      Stock.fs: |
        module Stock
        type Count = private Zero | Units of int
        let some = Units 3
    source: |
      open Microsoft.FSharp.Reflection
      let case, fields = FSharpValue.GetUnionFields(Stock.some, typeof<Stock.Count>, true)
      System.Console.WriteLine(case.Name + " " + string fields[0])
      System.Console.WriteLine(if FSharpValue.MakeUnion(case, fields, true) = box Stock.some then "equal" else "different")
    stdout: |
      Units 3
      equal

  - id: extended-in-a-later-file
    title: A later file can extend a union with members that match on it
    requirement: unions.members
    files:
      Shapes.fs: |
        module Shapes
        type Shape<'T> = Dot | Line of 'T
      Sizes.fs: |
        module Sizes
        open Shapes
        type Shape<'T> with
            member shape.Or(other: 'T) = match shape with Dot -> other | Line value -> value
    source: |
      open Sizes
      System.Console.WriteLine(Shapes.Dot.Or "dot" + " " + (Shapes.Line "line").Or "dot")
    stdout: |
      dot line

  - id: same-name-in-two-files
    title: Unions of one name in two files stay apart, in patterns and in type tests
    requirement: unions.case-scope
    files:
      Post.fs: |
        module Post
        type State = Sent of int | Lost
      Rail.fs: |
        module Rail
        type State = Lost | Sent of int
    source: |
      let read (state: obj) =
          match state with
          | :? Post.State as Post.Sent n -> "post " + string n
          | :? Rail.State as Rail.Sent n -> "rail " + string n
          | _ -> "lost"
      for state in [ box (Rail.Sent 1); box (Post.Sent 2); box Rail.Lost ] do System.Console.WriteLine(read state)
    stdout: |
      rail 1
      post 2
      lost

  - id: text-of-a-union-from-a-library
    title: A union from another assembly gives its case and fields as text
    requirement: unions.to-string
    library:
      Shapes.fs: |
        module Shapes
        type Shape = Dot | Line of int | Pair of Shape * Shape
    source: |
      System.Console.WriteLine((Shapes.Pair (Shapes.Dot, Shapes.Line 3)).ToString())
    stdout: |
      Pair (Dot, Line 3)
