title: Equality and comparison in signature files
cases:
  - id: structural-types-in-a-signature
    title: A record and a generic union that a signature shows have their generated equality and order
    requirement: comparison.signatures
    files:
      Cards.fsi: |
        module Cards
        type Card = { Rank: int }
        type Pile<'T> = Empty | Top of 'T * Pile<'T>
        val highest: 'T list -> 'T when 'T: comparison
      Cards.fs: |
        module Cards
        type Card = { Rank: int }
        type Pile<'T> = Empty | Top of 'T * Pile<'T>
        let highest items = List.max items
    source: |
      open Cards
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Top({ Rank = 1 }, Empty) = Top({ Rank = 1 }, Empty))
      show (Empty < Top(1, Empty))
      let print (n: int) = System.Console.WriteLine(string n)
      print (highest [ { Rank = 9 }; { Rank = 10 } ]).Rank
    stdout: |
      true
      true
      10

  - id: signature-omits-a-constraint
    title: A signature cannot leave out the equality constraint that its function needs
    requirement: comparison.signatures
    files:
      Search.fsi: |
        module Search
        val same: 'T -> 'T -> bool //~ error FS0340
      Search.fs: |
        module Search
        let same left right = left = right //~| error FS0340
    source: |
      ()

  - id: signature-omits-an-attribute
    title: A signature cannot show a record as comparable when its implementation has NoComparison
    requirement: comparison.consistency-warnings
    files:
      Money.fsi: |
        module Money
        type Amount = { Cents: int } //~| error FS0293
      Money.fs: |
        module Money
        [<NoComparison>] type Amount = { Cents: int } //~ error FS0293 //~? warning FS3888
    source: |
      ()

  - id: signature-constraint-reaches-the-caller
    title: A constraint in a signature is checked where the function is called
    requirement: comparison.signatures
    files:
      Search.fsi: |
        module Search
        val same: 'T -> 'T -> bool when 'T: equality
      Search.fs: |
        module Search
        let same left right = left = right
    source: |
      let fine = Search.same 1 2
      let wrong = Search.same not not //~ error FS0001

  - id: custom-members-behind-a-signature
    title: A custom Equals and CompareTo are used from a later file
    requirement: comparison.signatures
    files:
      Names.fsi: |
        module Names
        [<CustomEquality; CustomComparison>]
        type Name =
            { Text: string }
            interface System.IComparable
            override Equals: obj -> bool
      Names.fs: |
        module Names
        [<CustomEquality; CustomComparison>]
        type Name =
            { Text: string }
            override name.Equals other = name.Text.Length = (other :?> Name).Text.Length
            override name.GetHashCode() = name.Text.Length
            interface System.IComparable with
                member name.CompareTo other = compare name.Text.Length (other :?> Name).Text.Length
    source: |
      open Names
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show ({ Text = "ab" } = { Text = "cd" })
      show ({ Text = "z" } < { Text = "aa" })
      let print (n: int) = System.Console.WriteLine(string n)
      print (hash { Text = "abc" })
    stdout: |
      true
      true
      3

  - id: abstract-type-without-an-order
    title: A type that a signature hides and marks NoComparison has equality and no order
    requirement: comparison.signatures
    files:
      Money.fsi: |
        module Money
        [<NoComparison>]
        type Amount
      Money.fs: |
        module Money
        [<NoComparison>]
        type Amount = { Cents: int }
    source: |
      let same (left: Money.Amount) right = left = right
      let less (left: Money.Amount) right = left < right //~ error FS0001

  - id: conditional-equality-behind-a-signature
    title: EqualityConditionalOn in a signature makes the equality of a hidden type depend on its argument
    requirement: comparison.signatures
    files:
      Boxes.fsi: |
        module Boxes
        type Box<[<EqualityConditionalOn>] 'T>
      Boxes.fs: |
        module Boxes
        type Box<[<EqualityConditionalOn>] 'T> = { Item: 'T }
    source: |
      let numbers (left: Boxes.Box<int>) right = left = right
      let functions (left: Boxes.Box<int -> int>) right = left = right //~ error FS0001

  - id: inferred-lack-in-a-signature
    title: A record with a function field has no equality when it is seen through a signature
    requirement: comparison.signatures
    files:
      Jobs.fsi: |
        module Jobs
        type Job = { Run: unit -> unit }
      Jobs.fs: |
        module Jobs
        type Job = { Run: unit -> unit }
    source: |
      let same (left: Jobs.Job) right = left = right //~ error FS0001

  - id: reference-equality-behind-a-signature
    title: A ReferenceEquality record that a signature hides is still equal only to itself
    requirement: comparison.signatures
    files:
      Doors.fsi: |
        module Doors
        [<NoComparison>]
        type Door
        val make: unit -> Door
      Doors.fs: |
        module Doors
        [<ReferenceEquality; NoComparison>]
        type Door = { Width: int }
        let make () = { Width = 1 }
    source: |
      let door = Doors.make ()
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (door = door)
      show (door = Doors.make ())
    stdout: |
      true
      false
