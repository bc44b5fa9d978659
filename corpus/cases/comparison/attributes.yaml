title: The equality and comparison attributes
cases:
  - id: reference-record
    title: A ReferenceEquality record is equal to itself, and not to its copy
    requirement: comparison.reference-equality-attribute
    source: |
      [<ReferenceEquality>]
      type Session = { User: string }
      let session = { User = "a" }
      printfn "%b %b %b" (session = session) (session = { User = "a" }) (session = { session with User = "a" })
    stdout: |
      true false false

  - id: reference-union
    title: A ReferenceEquality union is compared by identity, also inside a list
    requirement: comparison.reference-equality-attribute
    source: |
      [<ReferenceEquality; NoComparison>]
      type Token = Token of int
      let token = Token 1
      printfn "%b %b %b" (token = Token 1) ([ token ] = [ token ]) ([ token ] = [ Token 1 ])
    stdout: |
      false true false

  - id: reference-record-with-a-function
    title: ReferenceEquality gives equality to a record with a function, and a hash that survives mutation
    requirement: comparison.reference-equality-attribute
    source: |
      [<ReferenceEquality>]
      type Button = { mutable Clicks: int; Click: unit -> unit }
      let button = { Clicks = 0; Click = ignore }
      let before = hash button
      button.Clicks <- 1
      printfn "%b %b" (button = button) (hash button = before)
    stdout: |
      true true

  - id: reference-record-has-no-order
    title: ReferenceEquality takes comparison away
    requirement: comparison.reference-equality-attribute
    source: |
      [<ReferenceEquality>]
      type Session = { User: string }
      let order (session: Session) = compare session session //~ error FS0001

  - id: reference-struct
    title: A struct cannot have ReferenceEquality
    requirement: comparison.reference-equality-attribute
    source: |
      [<Struct; ReferenceEquality>] type Point = { X: int } //~ error FS0376 //~? warning FS0842

  - id: structural-attributes-confirm
    title: The two structural attributes change nothing on a generic union that qualifies
    requirement: comparison.structural-attributes
    source: |
      [<StructuralEquality; StructuralComparison>]
      type Reply<'T> = Silence | Answer of 'T
      printfn "%b %b %b" (Answer 1 = Answer 1) (Silence < Answer 0) (Answer "b" < Answer "a")
    stdout: |
      true true false

  - id: structural-equality-over-a-function
    title: StructuralEquality makes a function field an error at the declaration
    requirement: comparison.structural-attributes
    source: |
      [<StructuralEquality; NoComparison>] type Button = { Click: unit -> unit } //~ error FS1180

  - id: structural-comparison-over-an-object
    title: StructuralComparison makes a field without an order an error at the declaration
    requirement: comparison.structural-attributes
    source: |
      [<StructuralEquality; StructuralComparison>] type Envelope = Envelope of obj //~ error FS1177

  - id: structural-class
    title: A class cannot be made structural
    requirement: comparison.structural-attributes
    source: |
      [<StructuralEquality; NoComparison>] type Account() = class end //~ error FS0382

  - id: structural-comparison-on-an-exception
    title: An exception cannot have StructuralComparison
    requirement: comparison.structural-attributes
    source: |
      [<StructuralEquality; StructuralComparison>] exception Late of int //~ error FS0377

  - id: no-equality-alone
    title: NoEquality needs NoComparison
    requirement: comparison.attribute-combinations
    source: |
      [<NoEquality>] type Secret = { Key: int } //~ error FS0378

  - id: structural-comparison-alone
    title: StructuralComparison needs StructuralEquality
    requirement: comparison.attribute-combinations
    source: |
      [<StructuralComparison>] type Point = { X: int } //~ error FS0379

  - id: structural-equality-alone
    title: StructuralEquality needs a comparison attribute
    requirement: comparison.attribute-combinations
    source: |
      [<StructuralEquality>] type Point = { X: int } //~ error FS0380

  - id: custom-equality-alone
    title: CustomEquality needs a comparison attribute
    requirement: comparison.attribute-combinations
    source: |
      [<CustomEquality>]
      type Word = //~ error FS0387
          { Text: string }
          override _.Equals _ = true
          override _.GetHashCode() = 0

  - id: custom-comparison-alone
    title: CustomComparison needs an equality attribute
    requirement: comparison.attribute-combinations
    source: |
      [<CustomComparison>]
      type Word = //~ error FS0377 //~? warning FS0342
          { Text: string }
          interface System.IComparable with
              member _.CompareTo _ = 0

  - id: custom-equality-with-structural-order
    title: A custom equality cannot go with the generated order
    requirement: comparison.attribute-combinations
    source: |
      [<CustomEquality; StructuralComparison>]
      type Word = //~ error
          { Text: string }
          override _.Equals _ = true
          override _.GetHashCode() = 0

  - id: reference-and-structural-equality
    title: A type cannot have both ReferenceEquality and StructuralEquality
    requirement: comparison.attribute-combinations
    source: |
      [<ReferenceEquality; StructuralEquality; NoComparison>] type Point = { X: int } //~ error FS0381

  - id: negative-attributes-on-any-type
    title: NoComparison, alone or with NoEquality, goes on classes, interfaces, structs and exceptions
    requirement: comparison.attribute-combinations
    source: |
      [<NoComparison>] type Account() = class end
      [<NoEquality; NoComparison>] type IHandle = abstract Close: unit -> unit
      [<Struct; NoEquality; NoComparison>] type Point = { X: int }
      [<NoEquality; NoComparison>] exception Late of int

  - id: structural-equality-with-custom-order
    title: StructuralEquality goes with CustomComparison
    requirement: comparison.attribute-combinations
    source: |
      [<StructuralEquality; CustomComparison>]
      type Rank = //~? warning FS0342
          { Place: int }
          interface System.IComparable with
              member rank.CompareTo other = compare (other :?> Rank).Place rank.Place
      printfn "%b %b %b" ({ Place = 1 } = { Place = 1 }) ({ Place = 1 } = { Place = 2 }) ({ Place = 1 } > { Place = 2 })
    stdout: |
      true false true
