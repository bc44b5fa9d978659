title: Type test and null patterns
cases:
  - id: subclass-matches-its-base
    title: A type test takes instances of the type and of its subclasses, and binds at that type
    requirement: patterns.type-test
    source: |
      type Animal() = class end
      type Bird() =
          inherit Animal()
          member _.Wings = 2
      type Owl() = inherit Bird()
      let wings (animal: Animal) = match animal with :? Bird as bird -> bird.Wings | _ -> 0
      printfn "%d %d %d" (wings (Bird ())) (wings (Owl ())) (wings (Animal ()))
    stdout: |
      2 2 0

  - id: primitives-of-different-kinds
    title: A boxed string, Boolean and integer each match their own type
    requirement: patterns.type-test
    source: |
      let name (item: obj) =
          match item with
          | :? string as text -> text
          | :? bool as flag -> if flag then "yes" else "no"
          | :? int as number -> string (number + 1)
          | _ -> "other"
      printfn "%s %s %s %s" (name "1") (name false) (name 0) (name [ 1 ])
    stdout: |
      1 no 1 other

  - id: numeric-types-are-distinct
    title: A boxed number matches only its own numeric type
    requirement: patterns.type-test
    source: |
      let name (item: obj) =
          match item with
          | :? int -> "int"
          | :? float -> "float"
          | :? byte -> "byte"
          | :? int64 -> "int64"
          | _ -> "other"
      printfn "%s %s %s %s" (name 1) (name 1.0) (name 1uy) (name 1L)
    stdout: |
      int float byte int64

  - id: records-and-unions-are-nominal
    title: Records and unions of the same shape are told apart
    requirement: patterns.type-test
    source: |
      type Width = { Wide: int }
      type Height = { High: int }
      type Coin = Heads | Tails
      type Bit = Zero | One
      let name (item: obj) =
          match item with
          | :? Width -> "width"
          | :? Coin -> "coin"
          | _ -> "other"
      printfn "%s %s %s %s" (name { Wide = 1 }) (name { High = 1 }) (name Tails) (name One)
    stdout: |
      width other coin other

  - id: interface-test
    title: A type test on an interface takes the values that implement it
    requirement: patterns.type-test
    source: |
      type INamed = abstract Name: string
      type Ship() = interface INamed with member _.Name = "ship"
      let name (item: obj) = match item with :? INamed as named -> named.Name | _ -> "nameless"
      printfn "%s %s" (name (Ship ())) (name 3)
    stdout: |
      ship nameless

  - id: type-arguments-count
    title: A generic type matches only at its own type arguments
    requirement: patterns.type-test-arguments
    source: |
      let name (item: obj) =
          match item with
          | :? list<int> -> "numbers"
          | :? list<string> -> "words"
          | _ -> "other"
      printfn "%s %s %s" (name [ 1 ]) (name [ "a" ]) (name [ true ])
    stdout: |
      numbers words other

  - id: test-on-a-type-parameter
    title: A test on a type parameter uses the type that the caller gave
    requirement: patterns.type-test-arguments
    source: |
      let holds<'T> (item: obj) = match item with :? 'T -> true | _ -> false
      printfn "%b %b" (holds<string> "a") (holds<string> 1)
    stdout: |
      true false

  - id: null-matches-no-type
    title: Null fails a type test, even for a type that admits null
    requirement: patterns.type-test
    source: |
      let name (item: obj) = match item with :? string -> "text" | :? exn -> "error" | _ -> "other"
      printfn "%s" (name (box (null: string)))
    stdout: |
      other

  - id: failed-guard-keeps-what-a-test-showed
    title: After a base type's rule fails its guard, a subclass's rule can still match
    requirement: patterns.type-test
    source: |
      type Animal(legs: int) = member _.Legs = legs
      type Bird() = inherit Animal(2)
      let name (item: obj) =
          match item with
          | :? Animal as animal when animal.Legs > 2 -> "beast"
          | :? Bird -> "bird"
          | :? Animal -> "animal"
          | _ -> "thing"
      printfn "%s %s %s %s" (name (Animal 4)) (name (Bird ())) (name (Animal 0)) (name "a")
    stdout: |
      beast bird animal thing

  - id: tests-inside-other-patterns
    title: Type tests nest in tuples, lists and alternatives
    requirement: patterns.type-test
    source: |
      let text (items: obj list) =
          match items with
          | [ :? string as word; :? bool ] | [ :? bool; :? string as word ] -> word
          | _ -> "none"
      printfn "%s %s %s" (text [ "a"; true ]) (text [ true; "b" ]) (text [ "a"; "b" ])
    stdout: |
      a b none

  - id: input-without-subtypes
    title: A value of a sealed type cannot be type-tested
    requirement: patterns.type-test-input
    source: |
      let isText (number: int) =
          match number with //~? warning FS0025
          | :? string -> true //~ error FS0016
          | _ -> false //~? warning FS0026

  - id: input-of-unknown-type
    title: A value of a variable type cannot be type-tested
    requirement: patterns.type-test-input
    source: |
      let isText (item: 'T) =
          match item with //~? warning FS0025
          | :? string -> true //~ error FS0008
          | _ -> false //~? warning FS0026

  - id: unrelated-class
    title: The tested class must be a subtype of the input's class
    requirement: patterns.type-test-input
    source: |
      type Animal() = class end
      type Stone() = class end
      let isStone (animal: Animal) =
          match animal with //~? warning FS0025
          | :? Stone -> true //~ error FS0193 //~? warning FS0026
          | _ -> false //~? warning FS0026

  - id: test-that-always-holds
    title: Testing for the input's own type gets a warning
    requirement: patterns.type-test-input
    source: |
      type Animal() = class end
      let name (animal: Animal) =
          match animal with //~? warning FS0025
          | :? Animal -> "animal" //~ warning FS0067

  - id: same-type-twice
    title: A second test for the same type is unreachable
    requirement: patterns.type-test-unreachable
    source: |
      let code (item: obj) =
          match item with
          | :? string -> 1
          | :? string -> 2 //~ warning FS0026
          | _ -> 3

  - id: subclass-after-its-base
    title: A test for a subclass is unreachable after one for its base
    requirement: patterns.type-test-unreachable
    source: |
      type Animal() = class end
      type Bird() = inherit Animal()
      let code (item: obj) =
          match item with
          | :? Animal -> 1
          | :? Bird -> 2 //~ warning FS0026
          | _ -> 3

  - id: class-after-its-interface
    title: A test for a class is unreachable after one for an interface that it implements
    requirement: patterns.type-test-unreachable
    source: |
      type IMarked = interface end
      type Stamp() = interface IMarked
      let code (item: obj) =
          match item with
          | :? IMarked -> 1
          | :? Stamp -> 2 //~ warning FS0026
          | _ -> 3

  - id: base-after-its-subclass
    title: A test for a base class is reachable after one for its subclass
    requirement: patterns.type-test-unreachable
    source: |
      type Animal() = class end
      type Bird() = inherit Animal()
      let code (item: obj) = match item with :? Bird -> 1 | :? Animal -> 2 | _ -> 3
      printfn "%d %d" (code (Bird ())) (code (Animal ()))
    stdout: |
      1 2

  - id: null-matches-only-null
    title: The null pattern takes null and no other empty or false value
    requirement: patterns.null
    source: |
      let missing (item: obj) = match item with null -> true | _ -> false
      printfn "%b %b %b %b %b" (missing null) (missing 0) (missing "") (missing false) (missing ([]: int list))
    stdout: |
      true false false false false

  - id: null-on-a-class-that-allows-it
    title: A class with AllowNullLiteral can be matched against null
    requirement: patterns.null
    source: |
      [<AllowNullLiteral>]
      type Node(next: Node) = member _.Next = next
      let rec length (node: Node) = match node with null -> 0 | _ -> 1 + length node.Next
      printfn "%d" (length (Node (Node null)))
    stdout: |
      2

  - id: boxed-none-and-unit-are-null
    title: None and unit are represented by null, so boxed they match it
    requirement: patterns.null-representation
    source: |
      let missing (item: obj) = match item with null -> true | _ -> false
      printfn "%b %b %b" (missing (box (None: int option))) (missing (box ())) (missing (box (Some 0)))
    stdout: |
      true true false

  - id: null-on-a-record
    title: A record cannot be matched against null
    requirement: patterns.null
    source: |
      type Book = { Title: string }
      let missing (book: Book) =
          match book with
          | null -> true //~ error FS0043
          | _ -> false //~? warning FS0026

  - id: null-and-non-null-are-complete
    title: Null and NonNull split a nullable reference between them
    requirement: patterns.nullable
    language: ">=9.0"
    source: |
      let length (text: string | null) =
          match text with
          | Null -> -1
          | NonNull present -> present.Length
      printfn "%d %d %d" (length null) (length "") (length "abc")
    stdout: |
      -1 0 3

  - id: null-on-a-nullable-record
    title: A record marked as nullable can be matched against null
    requirement: patterns.nullable
    language: ">=9.0"
    source: |
      type Book = { Title: string }
      let title (book: Book | null) =
          match book with
          | null -> "none"
          | present -> present.Title
      printfn "%s %s" (title null) (title { Title = "Emma" })
    stdout: |
      none Emma

  - id: non-null-quick-throws
    title: NonNullQuick passes a value on and throws on null
    requirement: patterns.nullable
    language: ">=9.0"
    source: |
      let shout (NonNullQuick (text: string)) = printfn "%s!" text
      shout "hey"
      shout null
    stdout: |
      hey!
    throws: NullReferenceException

  - id: boxed-input-of-unknown-type
    title: Boxing a value of a variable type makes it testable
    requirement: patterns.type-test-input
    source: |
      let isText (item: 'T) = match box item with :? string -> true | _ -> false
      printfn "%b %b" (isText "a") (isText 1)
    stdout: |
      true false
