title: Defining a union
cases:
  - id: lower-case-name
    title: A case name may not begin with a lower-case letter
    requirement: unions.case-names
    source: |
      type Verb = Get | put //~ error FS0053

  - id: non-latin-capital
    title: A capital of any script can begin a case name
    requirement: unions.case-names
    source: |
      type Letter = Ωmega | Élan of int
      let size letter = match letter with Ωmega -> 0 | Élan n -> n
      printfn "%d %d" (size Ωmega) (size (Élan 3))
    stdout: |
      0 3

  - id: dot-in-a-quoted-name
    title: Even in double backticks a case name may not hold a dot
    requirement: unions.case-names
    source: |
      type Host = Local | ``Example.Org`` //~ error FS0883

  - id: lower-case-with-qualified-access
    title: Under RequireQualifiedAccess a case name may be lower-case, beside its capitalised twin
    requirement: unions.lower-case-names
    source: |
      [<RequireQualifiedAccess>]
      type Note = a | A | b of int
      let pitch note = match note with Note.a -> 1 | Note.A -> 2 | Note.b n -> n
      printfn "%d %d %d" (pitch Note.a) (pitch Note.A) (pitch (Note.b 3))
    stdout: |
      1 2 3

  - id: bare-lower-case-name-is-a-variable
    title: Unqualified, the name of a lower-case case is a variable pattern
    requirement: unions.lower-case-names
    source: |
      [<RequireQualifiedAccess>]
      type Verb = get | put
      let reads verb =
          match verb with
          | get -> true
          | Verb.put -> false //~ warning FS0026
      printfn "%b" (reads Verb.put)
    stdout: |
      true

  - id: unknown-name-makes-a-union
    title: A lone name that is no type defines a union of one case
    requirement: unions.union-or-abbreviation
    source: |
      type Marker = Seen
      printfn "%s" (match Seen with Seen -> "case")
    stdout: |
      case

  - id: known-name-makes-an-abbreviation
    title: A lone name that is a type defines an abbreviation and no case
    requirement: unions.union-or-abbreviation
    source: |
      type Page = { Number: int }
      type Sheet = Page
      let sheet: Sheet = { Number = 1 }
      let other = Sheet.Page //~ error FS0039

  - id: bar-makes-a-union
    title: A leading bar defines a union even when its case is named like a type
    requirement: unions.union-or-abbreviation
    source: |
      type Page = { Number: int }
      type Sheet = | Page
      let sheet: Sheet = Page
      printfn "%s" (match sheet with Page -> "case")
    stdout: |
      case

  - id: cases-mixed-with-enum-values
    title: A union may not give a number to some of its cases
    requirement: unions.definition-forms
    source: |
      type Level = Low | High = 2 //~ error FS0568

  - id: with-and-end
    title: Members may stand between with and end when the bars align with the type keyword
    requirement: unions.definition-forms
    source: |
      type Level =
      | Low
      | High
          with
              member level.Rank = match level with Low -> 1 | High -> 2
          end
      printfn "%d" High.Rank
    stdout: |
      2

  - id: member-aligned-with-type
    title: Without with, a member may not align with the type keyword
    requirement: unions.definition-forms
    source: |
      type Level =
      | Low
      | High
      member level.Rank = 1 //~ error FS0010

  - id: recursive-and-generic
    title: A generic union can hold itself
    requirement: unions.generic-and-recursive
    source: |
      type Tree<'T> = Leaf | Node of Tree<'T> * 'T * Tree<'T>
      let rec items tree = match tree with Leaf -> [] | Node (left, item, right) -> items left @ [ item ] @ items right
      printfn "%s" (items (Node (Node (Leaf, "a", Leaf), "b", Node (Leaf, "c", Leaf))) |> String.concat "")
    stdout: |
      abc

  - id: mutually-recursive
    title: Unions joined by and can hold each other
    requirement: unions.generic-and-recursive
    source: |
      type Even = Zero | AfterOdd of Odd
      and Odd = AfterEven of Even
      let rec count even = match even with Zero -> 0 | AfterOdd (AfterEven rest) -> 2 + count rest
      printfn "%d" (count (AfterOdd (AfterEven (AfterOdd (AfterEven Zero)))))
    stdout: |
      4

  - id: undeclared-type-parameter
    title: A field may not use a type parameter that the union does not declare
    requirement: unions.generic-and-recursive
    source: |
      type Holder = Holding of 'T | Nothing //~ error FS0039

  - id: constrained-type-parameter
    title: A case checks the constraints of its union's type parameter
    requirement: unions.generic-and-recursive
    source: |
      type Key<'T when 'T: comparison> = Key of 'T
      let key = Key (fun (n: int) -> n) //~ error

  - id: case-expression-generalises
    title: A value built from cases alone is generic
    requirement: unions.generic-and-recursive
    source: |
      type Stack<'T> = Bottom | Layer of 'T list * Stack<'T>
      let blank = Layer ([], Bottom)
      let top fallback stack = match stack with Layer (item :: _, _) -> item | _ -> fallback
      printfn "%d %s" (top 1 blank) (top "a" blank)
    stdout: |
      1 a

  - id: sealed
    title: A class cannot inherit from a union
    requirement: unions.sealed-reference-type
    source: |
      type Level = Low | High
      type Extreme() = //~| error FS0945
          inherit Level() //~ error FS0945 //~? error

  - id: abstract-class
    title: A union cannot be an abstract class
    requirement: unions.sealed-reference-type
    source: |
      [<AbstractClass>] type Level = Low | High //~ error FS0939

  - id: null-literal
    title: null is no value of a union
    requirement: unions.sealed-reference-type
    source: |
      type Level = Low | High
      let level: Level = null //~ error FS0043

  - id: boxed-case-has-the-union-type
    title: Every boxed case passes a type test for its own union and no other
    requirement: unions.sealed-reference-type
    source: |
      type Level = Low | High of int
      type Depth = Shallow | Deep of int
      for value in [ box Low; box (High 1); box (Deep 1) ] do
          printfn "%b %b" (value :? Level) (value :? Depth)
    stdout: |
      true false
      true false
      false true

  - id: case-is-not-a-type
    title: A case cannot be used as a type
    requirement: unions.sealed-reference-type
    source: |
      type Level = Low | High of int
      let raise (level: High) = level //~ error FS0039
