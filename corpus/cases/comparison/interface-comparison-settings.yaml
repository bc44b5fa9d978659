title: The interface-comparison-warning proposal, in other declarations and across boundaries
cases:
  - id: static-member-of-a-generic-class
    title: A static method warns when the parameter of its class is an interface
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      type Animal = inherit System.IComparable
      type Heap<'T when 'T: comparison> = static member Less(a: 'T, b: 'T) = a < b
      let f (a: Animal) = Heap<Animal>.Less(a, a) //~ warning interface-comparison-warning
      let g (a: int) = Heap<int>.Less(a, a)

  - id: static-member-with-an-inferred-argument
    title: A static method and a static property warn when that parameter is inferred
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      type Heap<'T when 'T: comparison> =
          static member Less(a: 'T, b: 'T) = a < b
          static member Empty: 'T list = []
      let less (a: System.IComparable) = Heap<_>.Less(a, a) //~ warning interface-comparison-warning
      let none () : System.IComparable list = Heap<_>.Empty //~ warning interface-comparison-warning

  - id: generic-method
    title: A method warns for its own constrained parameter, static or not
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      type Referee() =
          member _.Best(a: 'T, b: 'T) = max a b
          static member Worst(a: 'T, b: 'T) = min a b
      let best (a: System.IComparable) = Referee().Best(a, a) //~ warning interface-comparison-warning
      let worst (a: System.IComparable) = Referee.Worst(a, a) //~ warning interface-comparison-warning
      let plain = Referee().Best(1, 2)

  - id: union-case-and-record
    title: Making a union or a record with a constrained parameter warns
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      type Tree<'T when 'T: comparison> = Leaf | Node of 'T
      type Range<'T when 'T: comparison> = { Low: 'T; High: 'T }
      let node (key: System.IComparable) = Node key //~ warning interface-comparison-warning
      let point (key: System.IComparable) = { Low = key; High = key } //~ warning interface-comparison-warning
      let plain = Node 1, { Low = 1; High = 2 }

  - id: base-class
    title: Inheriting from a class at an interface warns
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      type Podium<'T when 'T: comparison>() = class end
      type Open() =
          inherit Podium<System.IComparable>() //~ warning interface-comparison-warning
      type Timed() =
          inherit Podium<int>()

  - id: active-pattern
    title: An active pattern with a constrained parameter warns where it is matched
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      let (|Ordered|_|) (low, high) = if low <= high then Some () else None
      let fits (pair: System.IComparable * System.IComparable) =
          match pair with
          | Ordered -> true //~ warning interface-comparison-warning
          | _ -> false

  - id: own-operator
    title: An operator of the program's own warns
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      let (<=>) a b = compare a b
      let order (a: System.IComparable) b = a <=> b //~ warning interface-comparison-warning
      let plain = 1 <=> 2

  - id: generic-value
    title: A generic value warns, as a function does
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      let keys = Set.empty<System.IComparable> //~ warning interface-comparison-warning
      let numbers = Set.empty<int>

  - id: through-an-abbreviation
    title: An abbreviation of an interface is an interface
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      type Key = System.IComparable
      type Same<'T> = 'T
      let first (a: Key) b = min a b //~ warning interface-comparison-warning
      let last (a: Same<Key>) b = max a b //~ warning interface-comparison-warning
      let plain (a: Same<int>) b = max a b

  - id: inferred-further-down
    title: The warning is given when the type becomes known only on a later line
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      let run (key: System.IComparable) =
          let seen = ref []
          let sorted () = List.sort seen.Value //~ warning interface-comparison-warning
          seen.Value <- [ key ]
          sorted ()

  - id: in-computation-expressions
    title: A comparison warns inside a sequence, an async and a guard
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      let above (keys: System.IComparable list) low = seq { for key in keys do if key > low then yield key } //~ warning interface-comparison-warning
      let larger (first: Async<System.IComparable>) second =
          async {
              let! key = first
              return max key second //~ warning interface-comparison-warning
          }
      let rank (key: System.IComparable) low =
          match key with
          | _ when key < low -> 0 //~ warning interface-comparison-warning
          | _ -> 1

  - id: query-operator
    title: A query warns where it sorts by an interface
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      let sorted (keys: System.IComparable list) = query { for key in keys do sortBy key } //~ warning interface-comparison-warning
      let plain (keys: int list) = query { for key in keys do sortBy key }

  - id: in-a-recursive-module
    title: A function and an interface that a recursive module defines further down warn
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    source: |
      module rec Zoo =
          let first (a: IAnimal) (b: IAnimal) = smaller a b //~ warning interface-comparison-warning
          let smaller<'T when 'T: comparison> (a: 'T) (b: 'T) : 'T = min a b
          type IAnimal = inherit System.IComparable

  - id: constraint-of-a-signature
    title: A constraint that a signature states warns in a later file
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    files:
      Ranks.fsi: |
        module Ranks
        val first: 'T -> 'T -> 'T when 'T: comparison
        val either: 'T -> 'T -> 'T
      Ranks.fs: |
        module Ranks
        let first a b = min a b
        let either (a: 'T) (_: 'T) = a
    source: |
      let ranked (a: System.IComparable) b = Ranks.first a b //~ warning interface-comparison-warning
      let unranked (a: System.IComparable) b = Ranks.either a b

  - id: from-a-library
    title: The interfaces, functions and classes of a library warn in the program
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    library:
      Zoo.fs: |
        module Zoo
        type IAnimal = inherit System.IComparable
        let inline first a b = min a b
        type Pen<'T when 'T: comparison>() =
            static member Fits(a: 'T) = a <= a
    source: |
      let first (a: Zoo.IAnimal) b = Zoo.first a b //~ warning interface-comparison-warning
      let pen = Zoo.Pen<Zoo.IAnimal>() //~ warning interface-comparison-warning
      let fits (a: Zoo.IAnimal) = Zoo.Pen<_>.Fits a //~ warning interface-comparison-warning
      let plain = Zoo.first 1 2

  - id: in-a-library
    title: A comparison in a library warns there, and not in the program that inlines it
    requirement: comparison.interface-comparison-warning
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: interface-comparison-warning
    library:
      Zoo.fs: |
        module Zoo
        let inline first (a: System.IComparable) b = min a b //~ warning interface-comparison-warning
    source: |
      printfn "%d" (unbox<int> (Zoo.first 2 1))
    stdout: |
      1
