title: Every way to an override
cases:
  - id: equals-null-reaches-override
    title: A direct call of Equals with null reaches the override
    requirement: comparison.equals-method
    source: |
      [<CustomEquality; NoComparison>]
      type Box =
          | Box of int
          override _.Equals other = isNull other
          override _.GetHashCode() = 0
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show ((Box 1).Equals null)
    stdout: |
      true

  - id: equals-itself-reaches-override
    title: A direct call of Equals reaches the override when the argument is the receiver, or of another type
    requirement: comparison.equals-method
    source: |
      type Probe() =
          override _.Equals other = other :? string
          override _.GetHashCode() = 0
      let probe = Probe()
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (probe.Equals "text")
      show (probe.Equals probe)
    stdout: |
      true
      false

  - id: override-through-object
    title: Equals and GetHashCode reach the overrides through obj, a type variable and the static Object.Equals
    requirement: comparison.equals-method
    source: |
      type Tag(id: int) =
          member _.Id = id
          override _.Equals other = (other :?> Tag).Id % 10 = id % 10
          override _.GetHashCode() = id % 10
      let viaVariable (left: 'T) (right: 'T) = left.Equals right
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show ((box (Tag 1)).Equals(Tag 11))
      show (viaVariable (Tag 1) (Tag 11))
      show (System.Object.Equals(Tag 1, Tag 11))
      show (System.Object.Equals(Tag 1, Tag 2))
      let print (n: int) = System.Console.WriteLine(string n)
      print ((box (Tag 17)).GetHashCode())
    stdout: |
      true
      true
      true
      false
      7

  - id: methods-as-function-values
    title: Equals and GetHashCode can be passed as functions
    requirement: comparison.equals-method
    source: |
      type Point = { X: int }
      let origin = { X = 0 }
      let print (n: int) = System.Console.WriteLine(string n)
      print ([ box { X = 0 }; box { X = 1 }; box { X = 0 } ] |> List.filter origin.Equals |> List.length)
      let code = origin.GetHashCode
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (code () = { X = 0 }.GetHashCode())
    stdout: |
      2
      true

  - id: methods-of-primitives
    title: Numbers, characters and Booleans have Equals and CompareTo methods that go by value
    requirement: comparison.equals-method
    source: |
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show ((2.50m).Equals 2.5m)
      show ((5L).Equals(box 5L))
      let print (n: int) = System.Console.WriteLine(string n)
      print (sign ((9).CompareTo 10))
      print (sign ((9UL).CompareTo 10UL))
      print (sign ('b'.CompareTo 'a'))
      print (sign (false.CompareTo true))
    stdout: |
      true
      true
      -1
      -1
      1
      -1

  - id: override-calls-the-base
    title: An override builds on the Equals and GetHashCode of its base class
    requirement: comparison.equals-method
    source: |
      type Shape(sides: int) =
          member _.Sides = sides
          override _.Equals other = (other :?> Shape).Sides = sides
          override _.GetHashCode() = sides
      type Tile(sides, colour: int) =
          inherit Shape(sides)
          member _.Colour = colour
          override _.Equals other = base.Equals other && (other :?> Tile).Colour = colour
          override _.GetHashCode() = base.GetHashCode() * 10 + colour
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show ((Tile(4, 1) :> Shape) = Tile(4, 1))
      show ((Tile(4, 1) :> Shape) = Tile(4, 2))
      show (Tile(4, 1) = Tile(3, 1))
      let print (n: int) = System.Console.WriteLine(string n)
      print (hash (Tile(4, 1)))
    stdout: |
      true
      false
      false
      41

  - id: override-calls-object
    title: An override that calls the Equals and GetHashCode of Object gets identity
    requirement: comparison.equals-method
    source: |
      type Token() =
          inherit obj()
          override _.Equals other = base.Equals other
          override _.GetHashCode() = base.GetHashCode()
      let token = Token()
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (token = Token())
      show (token.Equals token)
      show (hash token = hash token)
    stdout: |
      false
      true
      true

  - id: overload-beside-the-override
    title: An overload of Equals is chosen by a call, and never by the operator
    requirement: comparison.equals-method
    source: |
      type Word(text: string) =
          member _.Text = text
          member _.Equals(other: Word) = other.Text.Length = text.Length
          override _.Equals(other: obj) = (other :?> Word).Text = text
          override _.GetHashCode() = 0
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show ((Word "ab").Equals(Word "cd"))
      show (Word "ab" = Word "cd")
      show ([ Word "ab" ] = [ Word "ab" ])
    stdout: |
      true
      false
      true

  - id: iequatable-beside-the-override
    title: The operator calls the override of a class and not its IEquatable, which a call through the interface reaches
    requirement: comparison.equals-method
    source: |
      type Key() =
          override _.Equals _ = true
          override _.GetHashCode() = 0
          interface System.IEquatable<Key> with
              member _.Equals _ = false
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Key() = Key())
      show ([ Key() ] = [ Key() ])
      show ((Key() :> System.IEquatable<Key>).Equals(Key()))
    stdout: |
      true
      true
      false

  - id: iequatable-alone-is-ignored
    title: The operator takes a class that has only IEquatable by reference
    requirement: comparison.reference-types
    source: |
      type Key() =
          interface System.IEquatable<Key> with
              member _.Equals _ = true
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Key() = Key())
      show (Some(Key()) = Some(Key()))
    stdout: |
      false
      false

  - id: both-icomparables
    title: compare calls the plain IComparable of a class that has the generic one too
    requirement: comparison.custom-comparison
    source: |
      type Key() =
          override _.Equals _ = false
          override _.GetHashCode() = 0
          interface System.IComparable with
              member _.CompareTo(_: obj) = 1
          interface System.IComparable<Key> with
              member _.CompareTo(_: Key) = -1
      let print (n: int) = System.Console.WriteLine(string n)
      print (compare (Key()) (Key()))
      print ((Key() :> System.IComparable<Key>).CompareTo(Key()))
    stdout: |
      1
      -1

  - id: override-in-an-object-expression
    title: The overrides of an object expression are used by the operator, by hash and inside a list
    requirement: comparison.custom-equality
    source: |
      let anything () =
          { new System.Object() with
              member _.Equals _ = true
              member _.GetHashCode() = 7 }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (anything () = anything ())
      show ([ anything () ] = [ anything () ])
      let print (n: int) = System.Console.WriteLine(string n)
      print (hash (anything ()))
    stdout: |
      true
      true
      7

  - id: override-on-an-exception
    title: An exception with CustomEquality is compared by its override
    requirement: comparison.custom-equality
    source: |
      [<CustomEquality; NoComparison>]
      exception Jam of tray: int with
          override _.Equals other = other :? exn
          override _.GetHashCode() = 7
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Jam 1 = Jam 2)
      let print (n: int) = System.Console.WriteLine(string n)
      print (hash (Jam 1))
    stdout: |
      true
      7

  - id: override-on-a-struct-union
    title: The overrides of a generic struct union are used directly, in generic code and in an array
    requirement: comparison.custom-equality
    source: |
      [<Struct; CustomEquality; NoComparison>]
      type Slot<'T> =
          | Vacant
          | Taken of 'T
          member slot.Used = match slot with Vacant -> 0 | Taken _ -> 1
          override slot.Equals other = (unbox<Slot<'T>> other).Used = slot.Used
          override slot.GetHashCode() = slot.Used
      let same left right = left = right
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Taken 1 = Taken 2)
      show (same (Taken 1) (Taken 2))
      show ([| Taken 1 |] = [| Taken 2 |])
      show (Taken 1 = Vacant)
    stdout: |
      true
      true
      true
      false

  - id: override-on-cases-without-fields
    title: The overrides of a union whose cases have no fields are used in place of its tags
    requirement: comparison.custom-comparison
    source: |
      [<CustomEquality; CustomComparison>]
      type Level =
          | High
          | Low
          | Bottom
          member level.Height = match level with High -> 1 | Low | Bottom -> 0
          override level.Equals other = (other :?> Level).Height = level.Height
          override level.GetHashCode() = level.Height
          interface System.IComparable with
              member level.CompareTo other = compare level.Height (other :?> Level).Height
      let isLow level = level = Low
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Low = Bottom)
      show (isLow Bottom)
      show (High > Low)
    stdout: |
      true
      true
      true

  - id: override-in-collection-functions
    title: The functions that search, group and subtract collections use a custom Equals and GetHashCode
    requirement: comparison.collections
    source: |
      type Digit(n: int) =
          member _.Last = n % 10
          override digit.Equals other = (other :?> Digit).Last = digit.Last
          override digit.GetHashCode() = digit.Last
      let digits = [ Digit 1; Digit 11; Digit 2 ]
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (List.contains (Digit 21) digits)
      show (Array.contains (Digit 21) (Array.ofList digits))
      show (Seq.contains (Digit 21) digits)
      let print (n: int) = System.Console.WriteLine(string n)
      print (List.distinct digits).Length
      print (List.except [ Digit 21 ] digits).Length
      print (Array.groupBy id (Array.ofList digits)).Length
      print (Seq.countBy id digits |> Seq.head |> snd)
    stdout: |
      true
      true
      true
      2
      1
      2
      2

  - id: inequality-calls-equals-once
    title: The operators = and <> call the override of the left operand, once
    requirement: comparison.custom-equality
    source: |
      type Loud(name: string) =
          override _.Equals _ =
              System.Console.WriteLine name
              true
          override _.GetHashCode() = 0
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Loud "left" <> Loud "right")
      show ((Loud "first", 0) = (Loud "second", 0))
      Loud "unused" = Loud "right" |> ignore
    stdout: |
      left
      false
      first
      true
      unused

  - id: override-in-an-augmentation
    title: An Equals in a later augmentation of the same module counts for CustomEquality
    requirement: comparison.custom-equality
    source: |
      [<CustomEquality; NoComparison>]
      type Name = { Text: string }
      let size name = name.Text.Length
      type Name with
          override name.Equals other = size name = size (other :?> Name) //~? warning FS0060
          override name.GetHashCode() = size name //~? warning FS0060
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show ([ { Text = "ab" } ] = [ { Text = "cd" } ])
    stdout: |
      true

  - id: object-methods-through-a-member-constraint
    title: A member constraint reaches GetHashCode on numbers and on struct records
    requirement: comparison.equals-method
    links: [https://github.com/dotnet/fsharp/issues/8098]
    source: |
      [<Struct>] type Cell = { Row: int }
      let inline code (value: ^T) = (^T: (member GetHashCode: unit -> int) value)
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (code 5 = code 5)
      show (code { Row = 1 } = code { Row = 1 })
    stdout: |
      true
      true
