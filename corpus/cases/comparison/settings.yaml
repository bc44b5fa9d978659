title: Equality and comparison beside other features
cases:
  - id: static-fields-do-not-count
    title: Static fields take no part in the equality of a record, whatever their type
    requirement: comparison.structural-equality
    source: |
      type Ticket =
          { Number: int }
          static let mutable onIssue: int -> int = id
          static member Issue n = { Number = onIssue n }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Ticket.Issue 1 = Ticket.Issue 1)
      show (Ticket.Issue 1 < Ticket.Issue 2)
    stdout: |
      true
      true

  - id: struct-with-explicit-fields
    title: A struct with val fields is ordered by them as declared, mutable or private
    requirement: comparison.structural-order
    source: |
      [<Struct>]
      type Stamp =
          val mutable Year: int
          val private Day: int
          new(day, year) = { Day = day; Year = year }
      let mutable stamp = Stamp(9, 1)
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (stamp < Stamp(1, 2))
      stamp.Year <- 2
      show (stamp < Stamp(1, 2))
      show (stamp = Stamp(9, 2))
    stdout: |
      true
      false
      true

  - id: struct-key-is-copied
    title: A mutable struct is copied into a set, so a later change does not move the key
    requirement: comparison.collections
    source: |
      [<Struct>] type Cell = { mutable Row: int }
      let test () =
          let mutable cell = { Row = 1 }
          let cells = Set.singleton cell
          cell.Row <- 2
          cells.Contains { Row = 1 }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (test ())
    stdout: |
      true

  - id: class-as-a-key
    title: An instance of a class stays the same key when its fields change
    requirement: comparison.reference-types
    source: |
      type Counter() =
          member val Count = 0 with get, set
      let counter = Counter()
      let before = hash counter
      let table = dict [ (counter, 1), 7 ]
      counter.Count <- 5
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (hash counter = before)
      show (table.ContainsKey((counter, 1)))
      show (table.ContainsKey((Counter(Count = 5), 1)))
    stdout: |
      true
      true
      false

  - id: left-operand-is-read-first
    title: A mutable left operand is read before the right one changes it
    requirement: comparison.operands-of-one-type
    source: |
      [<Struct>] type Cell = { Row: int }
      let mutable number = 1
      let mutable cell = { Row = 1 }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (number < (number <- 5; 3))
      show (cell = (cell <- { Row = 2 }; cell))
      show (cell < (cell <- { Row = 3 }; cell))
    stdout: |
      true
      false
      true

  - id: operands-of-min-max-and-compare
    title: min, max, compare and hash evaluate each operand once, the left one first
    requirement: comparison.operands-of-one-type
    source: |
      let noted (n: int) =
          System.Console.WriteLine(string n)
          n
      max (noted 1) (noted 2) |> ignore
      min (Some(noted 3)) (Some(noted 4)) |> ignore
      compare (noted 5) (noted 6) |> ignore
      hash (noted 7) |> ignore
    stdout: |
      1
      2
      3
      4
      5
      6
      7

  - id: operands-whose-answer-is-known
    title: An operand is evaluated even when its case or its type settles the answer
    requirement: comparison.operands-of-one-type
    source: |
      type Light = Off | On of int
      let noted (n: int) =
          System.Console.WriteLine(string n)
          n
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Some(noted 1) = None)
      show ([] = [ noted 2 ])
      show (On(noted 3) = Off)
      show (ignore (noted 4) = ignore (noted 5))
    stdout: |
      1
      false
      2
      false
      3
      false
      4
      5
      true

  - id: equality-during-static-initialisation
    title: Cases without fields are equated while the statics of their own type are set up
    requirement: comparison.structural-equality
    source: |
      type Suit =
          | Hearts
          | Spades
          static let others = [ Hearts; Spades ] |> List.filter (fun suit -> suit <> Hearts) |> set
          static member Others = others
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Suit.Others = set [ Spades ])
    stdout: |
      true

  - id: constraints-in-a-recursive-module
    title: In a recursive module, a function sees the lack of equality of a type that is declared after it
    requirement: comparison.equality-constraint
    source: |
      module rec Plans =
          let same (left: Plan) right = left = right //~ error FS0001
          type Plan = { Steps: Step list }
          type Step = Step of (int -> int)

  - id: generic-recursion-at-another-argument
    title: A union that holds itself at another type argument is compared at every level
    requirement: comparison.structural-order
    source: |
      type Nest<'T> = Leaf of 'T | Deeper of Nest<'T * 'T>
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Deeper(Leaf(1, 2)) = Deeper(Leaf(1, 2)))
      show (Deeper(Leaf(1, 2)) < Deeper(Leaf(1, 10)))
      show (hash (Deeper(Leaf(1, 2))) = hash (Deeper(Leaf(1, 2))))
    stdout: |
      true
      true
      true

  - id: generic-cases-without-fields
    title: Cases without fields of a generic union are equal across calls, and as keys
    requirement: comparison.structural-equality
    source: |
      type Reply<'T> = Lost | Late | Got of 'T
      let lost () : Reply<'T> = Lost
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (lost () = Got 1)
      show (lost () = (Lost: Reply<string>))
      let print (n: int) = System.Console.WriteLine(string n)
      print (List.distinct [ lost (); Late; Lost; Got 1 ]).Length
    stdout: |
      false
      true
      3

  - id: default-struct-union
    title: The default value of a struct union equals its first case, and orders as it
    requirement: comparison.structural-equality
    source: |
      [<Struct>] type Slot = Vacant | Taken of int
      let slots: Slot[] = Array.zeroCreate 1
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (slots[0] = Vacant)
      show (slots[0] < Taken 0)
    stdout: |
      true
      true

  - id: struct-union-with-shared-fields
    title: Cases of a struct union that share a field are told apart by case first
    requirement: comparison.structural-order
    language: ">=9.0"
    source: |
      [<Struct>] type Length = Feet of size: int | Metres of size: int | Both of size: int * extra: int
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Feet 1 = Metres 1)
      show (Feet 9 < Metres 1)
      show (Both(1, 2) < Both(1, 10))
      show (Both(1, 2) = Both(1, 2))
    stdout: |
      false
      true
      true
      true

  - id: order-under-checked-arithmetic
    title: With checked arithmetic on, generated hashing and comparison never overflow
    requirement: comparison.primitives
    flags: [--checked+]
    source: |
      open Checked
      type Span = { Low: int; High: int; Size: uint64 }
      let widest () = { Low = System.Int32.MinValue; High = System.Int32.MaxValue; Size = System.UInt64.MaxValue }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (hash (widest ()) = hash (widest ()))
      show (widest () < { widest () with Low = System.Int32.MaxValue })
    stdout: |
      true
      true

  - id: nullable-values
    title: A Nullable equals another with the same value or with none, alone and as a field
    requirement: comparison.system-types
    source: |
      open System
      type Entry = { Age: Nullable<int> }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Nullable 1 = Nullable 1)
      show (Nullable 0 = Nullable())
      show ({ Age = Nullable() } = { Age = Nullable() })
      show (hash { Age = Nullable 1 } = hash { Age = Nullable 1 })
    stdout: |
      true
      false
      true
      true

  - id: extremes-of-wide-numbers
    title: min, max and the extremes of a list order int64, decimal and bigint by value
    requirement: comparison.primitives
    source: |
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (max 9L 10L = 10L)
      show (min 9.5m 10m = 9.5m)
      show (max -9I -10I = -9I)
      show (List.max [ 9m; 10m; -11m ] = 10m)
      show (Array.min [| 9UL; 18446744073709551615UL |] = 9UL)
    stdout: |
      true
      true
      true
      true
      true

  - id: wide-numbers-as-keys
    title: Equal decimals, bigints and dates are one key for dict, countBy and a HashSet
    requirement: comparison.collections
    source: |
      let keys values = (System.Collections.Generic.HashSet(values: 'T list)).Count
      let print (n: int) = System.Console.WriteLine(string n)
      print (List.countBy id [ 1.0m; 1.00m; 2m ]).Length
      print (dict [ 2I * 3I, 7 ]).[6I]
      print (keys [ System.DateTime(2020, 1, 2); System.DateTime(2020, 1, 1).AddDays 1.0 ])
      print (keys [ 1.0m; 1.00m ])
    stdout: |
      2
      7
      1
      1

  - id: dictionary-copied-from-pairs
    title: A Dictionary that is copied from another keeps structural keys, also through its interfaces
    requirement: comparison.collections
    source: |
      open System.Collections.Generic
      type Seat = { Row: int }
      let table = Dictionary<Seat, int>(dict [ { Row = 1 }, 7; { Row = 2 }, 8 ])
      let entries = table :> ICollection<KeyValuePair<Seat, int>>
      let print (n: int) = System.Console.WriteLine(string n)
      print table[{ Row = 2 }]
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (entries.Remove(KeyValuePair({ Row = 1 }, 0)))
      show (entries.Remove(KeyValuePair({ Row = 1 }, 7)))
      print table.Count
    stdout: |
      8
      false
      true
      1

  - id: none-and-unit-as-keys
    title: None and unit are keys for grouping, though they may be null at run time
    requirement: comparison.collections
    source: |
      let print (n: int) = System.Console.WriteLine(string n)
      print (List.groupBy id [ None; Some 1; None ]).Length
      print (Array.countBy ignore [| 1; 2 |] |> Array.exactlyOne |> snd)
      print (dict [ None, 7; Some 1, 8 ]).[None]
      print (Map [ None, 7; Some 1, 8 ]).[None]
    stdout: |
      2
      2
      7
      7

  - id: large-sets
    title: Sets of 20,000 elements are compared without running out of stack
    requirement: comparison.sets-and-maps
    links: [https://github.com/fable-compiler/Fable/issues/2203]
    source: |
      let numbers last = Set.ofList (last :: [ 1 .. 20000 ])
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (numbers 20001 < numbers 20002)
      show (numbers 20001 = numbers 20001)
    stdout: |
      true
      true

  - id: large-maps
    title: Maps of 20,000 entries are equated without running out of stack
    requirement: comparison.sets-and-maps
    source: |
      let table () = Map.ofList [ for n in 1 .. 20000 -> n, n ]
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (table () = table ())
    stdout: |
      true

  - id: tuple-keys-in-a-query
    title: A query joins and groups by tuples of keys structurally
    requirement: comparison.queries
    links: [https://github.com/dotnet/fsharp/issues/7885]
    source: |
      open System.Linq
      let seats = [ 1, 1; 1, 2; 1, 1 ].AsQueryable()
      let sold = [ 1, 1 ].AsQueryable()
      let print (n: int) = System.Console.WriteLine(string n)
      print (query { for seat in seats do join sale in sold on ((fst seat, snd seat) = (fst sale, snd sale)); count })
      print (query { for seat in seats do groupBy (fst seat, snd seat) into group; count })
    stdout: |
      2
      2
