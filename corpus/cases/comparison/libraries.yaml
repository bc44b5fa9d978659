title: Equality and comparison across files and assemblies
cases:
  - id: structural-types-from-a-library
    title: Records, unions and structs of a library are equated and ordered as their own assembly would
    requirement: comparison.structural-order
    library:
      Cards.fs: |
        module Cards
        type Suit = Spades | Hearts
        [<Struct>] type Rank = Pip of pips: int | Court of name: string
        type Card = { Suit: Suit; Rank: Rank }
    source: |
      open Cards
      let card suit rank = { Suit = suit; Rank = rank }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (card Hearts (Pip 2) = card Hearts (Pip 2))
      show (card Spades (Court "king") < card Hearts (Pip 2))
      show (card Hearts (Pip 10) < card Hearts (Court "jack"))
      show (hash (Court "jack") = hash (Court "jack"))
    stdout: |
      true
      true
      true
      true

  - id: attributes-from-a-library
    title: NoEquality, NoComparison and an inferred lack of equality are read from a library
    requirement: comparison.equality-constraint
    library:
      Parts.fs: |
        module Parts
        [<NoEquality; NoComparison>] type Secret = { Code: int }
        [<NoComparison>] type Colour = Red | Blue
        type Job = { Run: unit -> unit }
    source: |
      open Parts
      let secrets (left: Secret) right = left = right //~ error FS0001
      let colours = Red = Blue
      let order = Red < Blue //~ error FS0001
      let jobs (left: Job) right = left = right //~ error FS0001

  - id: dependencies-from-a-library
    title: A generic type of a library depends on just the parameters that its fields use
    requirement: comparison.conditional-constraints
    library:
      Tags.fs: |
        module Tags
        type Tagged<'Tag, 'T> = { Value: 'T }
        let inline larger left right = if left > right then left else right
    source: |
      open Tags
      let fine (left: Tagged<int -> int, int>) right = left < right
      let wrong (left: Tagged<int, int -> int>) right = left = right //~ error FS0001
      let unordered = larger not not //~ error FS0001

  - id: custom-equality-from-a-library
    title: CustomEquality and ReferenceEquality of a library's types hold in the fields of the program's types
    requirement: comparison.custom-equality
    library:
      Parts.fs: |
        module Parts
        [<Struct; CustomEquality; NoComparison>]
        type Hour =
            { Count: int }
            override hour.Equals other = hour.Count % 12 = (unbox<Hour> other).Count % 12
            override hour.GetHashCode() = hour.Count % 12
        [<ReferenceEquality>] type Door = { Width: int }
    source: |
      open Parts
      type Event = Chime of Hour | Knock of Door
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Chime { Count = 1 } = Chime { Count = 13 })
      show (hash (Chime { Count = 1 }) = hash (Chime { Count = 13 }))
      show (Knock { Width = 1 } = Knock { Width = 1 })
    stdout: |
      true
      true
      false

  - id: inline-comparison-from-a-library
    title: An inline function of a library compares at the types of the program
    requirement: comparison.generic-constraints
    library:
      Bounds.fs: |
        module Bounds
        let inline within low high value = low <= value && value <= high
    source: |
      type Version = { Major: int; Minor: int }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Bounds.within { Major = 1; Minor = 2 } { Major = 2; Minor = 0 } { Major = 1; Minor = 10 })
      show (Bounds.within 0.0 1.0 nan)
      show (Bounds.within "B" "b" "a")
      show (Bounds.within 1u 4294967295u 2147483648u)
    stdout: |
      true
      false
      true
      true

  - id: values-built-in-two-assemblies
    title: A value that a library builds equals, and hashes as, the same one built by the program
    requirement: comparison.hash-agrees-with-equality
    library:
      Stock.fs: |
        module Stock
        type State = Sold | Left of int
        exception Short of int
        let sample () = Sold, [| Left 2 |], struct (1.5m, "a"), Short 3
        let code () = hash (sample ())
    source: |
      open Stock
      let mine = Sold, [| Left 2 |], struct (1.50m, "a"), Short 3
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (mine = sample ())
      show (hash mine = code ())
    stdout: |
      true
      true

  - id: anonymous-records-across-files
    title: Anonymous records of one shape from two files of an assembly are of one type, and equal
    requirement: comparison.anonymous-records
    files:
      Points.fs: |
        module Points
        let point x = {| X = x; Y = 0 |}
    source: |
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Points.point 1 = {| Y = 0; X = 1 |})
      show (box (Points.point 1) = box {| Y = 0; X = 1 |})
      show (Points.point 2 < {| Y = 0; X = 10 |})
    stdout: |
      true
      true
      true

  - id: anonymous-record-from-a-library
    title: Anonymous records that a library returns are equated and ordered by the program
    requirement: comparison.anonymous-records
    library:
      Points.fs: |
        module Points
        let point x = {| X = x; Y = "a" |}
        let cell x = struct {| X = x |}
    source: |
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Points.point 1 = Points.point 1)
      show (Points.point 2 < Points.point 10)
      show (Points.cell 1 = Points.cell 2)
    stdout: |
      true
      true
      false

  - id: same-name-in-two-files
    title: Unions of one name and shape from two files are unequal
    requirement: comparison.equals-other-type
    files:
      Old.fs: |
        module Old
        type Status = Open | Closed of int
      New.fs: |
        module New
        type Status = Open | Closed of int
    source: |
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (box Old.Open = box New.Open)
      show (box (Old.Closed 1) = box (New.Closed 1))
    stdout: |
      false
      false
