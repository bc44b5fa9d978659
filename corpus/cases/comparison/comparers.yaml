title: Comparers
cases:
  - id: default-equality-comparer-in-generic-code
    title: EqualityComparer.Default uses the generated equality, in generic code
    requirement: comparison.default-comparers
    links: [https://github.com/fable-compiler/Fable/issues/3701]
    source: |
      type Coin = { Cents: int }
      let alike (left: 'T) (right: 'T) = System.Collections.Generic.EqualityComparer<'T>.Default.Equals(left, right)
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (alike { Cents = 5 } { Cents = 5 })
      show (alike { Cents = 5 } { Cents = 1 })
      show (alike 3 3)
    stdout: |
      true
      false
      true

  - id: default-equality-comparer-at-known-types
    title: EqualityComparer.Default equates and hashes unions, tuples, options and lists by content
    requirement: comparison.default-comparers
    source: |
      open System.Collections.Generic
      type Move = Pass | Raise of int
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (EqualityComparer<Move>.Default.Equals(Raise 2, Raise 2))
      show (EqualityComparer<Move>.Default.Equals(Raise 2, Pass))
      show (EqualityComparer<int * string>.Default.Equals((1, "a"), (1, "a")))
      show (EqualityComparer<int option>.Default.Equals(Some 1, None))
      let lists = EqualityComparer<Move list>.Default
      show (lists.GetHashCode [ Raise 2 ] = lists.GetHashCode [ Raise 2 ])
    stdout: |
      true
      false
      true
      false
      true

  - id: default-equality-comparer-of-arrays
    title: EqualityComparer.Default takes arrays by reference, as their Equals does
    requirement: comparison.default-comparers
    source: |
      let arrays = System.Collections.Generic.EqualityComparer<int[]>.Default
      let row = [| 1 |]
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (arrays.Equals(row, row))
      show (arrays.Equals(row, [| 1 |]))
    stdout: |
      true
      false

  - id: default-equality-comparer-of-nan
    title: EqualityComparer.Default finds NaN equal to itself, as Equals does
    requirement: comparison.default-comparers
    source: |
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (System.Collections.Generic.EqualityComparer<float>.Default.Equals(nan, nan))
    stdout: |
      true

  - id: default-equality-comparer-prefers-iequatable
    title: EqualityComparer.Default calls the IEquatable of a class that has no override of Equals
    requirement: comparison.default-comparers
    source: |
      type Seat(row: int) =
          member _.Row = row
          interface System.IEquatable<Seat> with
              member _.Equals other = row = other.Row
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (System.Collections.Generic.EqualityComparer<Seat>.Default.Equals(Seat 1, Seat 1))
    stdout: |
      true

  - id: default-comparer
    title: Comparer.Default uses the generated order, at a known type and in generic code
    requirement: comparison.default-comparers
    source: |
      open System.Collections.Generic
      type Size = Small | Large of int
      let order (left: 'T) (right: 'T) = sign (Comparer<'T>.Default.Compare(left, right))
      let print (n: int) = System.Console.WriteLine(string n)
      print (sign (Comparer<Size>.Default.Compare(Large 1, Small)))
      print (order (Large 2) (Large 10))
      print (order [ 1; 2 ] [ 1; 2 ])
      print (order 10L 9L)
    stdout: |
      1
      -1
      0
      1

  - id: default-comparer-of-a-generic-icomparable
    title: Comparer.Default calls the CompareTo of a class that has only the generic IComparable
    requirement: comparison.default-comparers
    source: |
      type Rank(place: int) =
          member _.Place = place
          interface System.IComparable<Rank> with
              member _.CompareTo other = compare other.Place place
      let ranks = System.Collections.Generic.Comparer<Rank>.Default
      let print (n: int) = System.Console.WriteLine(string n)
      print (sign (ranks.Compare(Rank 1, Rank 2)))
      print (sign (ranks.Compare(Rank 2, Rank 1)))
    stdout: |
      1
      -1

  - id: comparison-identity
    title: ComparisonIdentity.Structural orders as compare does, and FromFunction as its function does
    requirement: comparison.given-comparers
    source: |
      let structural = ComparisonIdentity.Structural<int[]>
      let backwards = ComparisonIdentity.FromFunction(fun (left: int) right -> compare right left)
      let print (n: int) = System.Console.WriteLine(string n)
      print (sign (structural.Compare([| 9 |], [| 1; 1 |])))
      print (sign (backwards.Compare(1, 2)))
    stdout: |
      -1
      1

  - id: dictionary-with-its-own-comparer
    title: A Dictionary finds, replaces and removes keys by the comparer that it is given
    requirement: comparison.given-comparers
    source: |
      let lastDigit = HashIdentity.FromFunctions (fun n -> n % 10) (fun left right -> left % 10 = right % 10)
      let table = System.Collections.Generic.Dictionary<int, string>(lastDigit)
      table[3] <- "first"
      table[13] <- "second"
      let say (text: string) = System.Console.WriteLine text
      say table[23]
      let print (n: int) = System.Console.WriteLine(string n)
      print (Seq.exactlyOne table.Keys)
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (table.Remove 33)
      print table.Count
    stdout: |
      second
      3
      true
      0

  - id: hash-set-operations-keep-the-comparer
    title: The set operations of a HashSet match the items of their argument by its comparer
    requirement: comparison.given-comparers
    source: |
      open System.Collections.Generic
      let byLength =
          { new IEqualityComparer<string> with
              member _.Equals(left, right) = left.Length = right.Length
              member _.GetHashCode word = word.Length }
      let words = HashSet([ "a"; "bb"; "ccc" ], byLength)
      words.UnionWith [ "x"; "dddd" ]
      words.ExceptWith [ "yy" ]
      words.IntersectWith [ "z"; "zzzz" ]
      let say (text: string) = System.Console.WriteLine text
      say (String.concat " " (Seq.sort words))
    stdout: |
      a dddd

  - id: comparer-as-a-class
    title: A ResizeArray sorts by a class that implements IComparer, and by a function
    requirement: comparison.given-comparers
    source: |
      type Descending() =
          interface System.Collections.Generic.IComparer<int> with
              member _.Compare(left, right) = compare right left
      let numbers = ResizeArray [ 2; 10; 1 ]
      numbers.Sort(Descending())
      let say (text: string) = System.Console.WriteLine text
      say (String.concat " " (Seq.map string numbers))
      numbers.Sort(fun left right -> compare (left % 10) (right % 10))
      say (String.concat " " (Seq.map string numbers))
    stdout: |
      10 2 1
      10 1 2

  - id: non-structural-operators
    title: The operators of NonStructuralComparison call the static operators of a type
    requirement: comparison.non-structural
    source: |
      type Angle(degrees: int) =
          member _.Turn = degrees % 360
          static member op_Equality(left: Angle, right: Angle) = left.Turn = right.Turn
          static member op_LessThan(left: Angle, right: Angle) = left.Turn < right.Turn
      open NonStructuralComparison
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Angle 10 = Angle 370)
      show (Angle 370 < Angle 20)
    stdout: |
      true
      true

  - id: non-structural-needs-the-operator
    title: A record has no static operator for NonStructuralComparison to call
    requirement: comparison.non-structural
    source: |
      type Coin = { Cents: int }
      open NonStructuralComparison
      let less = { Cents = 1 } < { Cents = 2 } //~ error FS0001

  - id: unchecked-on-a-type-without-the-constraints
    title: Unchecked.equals, compare and hash need no constraint, and are still structural
    requirement: comparison.library-comparers
    source: |
      let same<'T> (left: 'T) (right: 'T) = Unchecked.equals left right && Unchecked.hash left = Unchecked.hash right
      let order<'T> (left: 'T) (right: 'T) = sign (Unchecked.compare left right)
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (same [| Some 1 |] [| Some 1 |])
      show (same (1, "a") (1, "b"))
      let print (n: int) = System.Console.WriteLine(string n)
      print (order [ 2 ] [ 10 ])
    stdout: |
      true
      false
      -1
