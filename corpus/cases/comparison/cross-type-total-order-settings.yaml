title: The cross-type-total-order proposal, for other types and across boundaries
cases:
  - id: other-type-argument
    title: One generic union at two type arguments is ordered apart, even in a case without fields
    requirement: comparison.cross-type-total-order
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: cross-type-total-order
    source: |
      type Slot<'T> = Empty | Full of 'T
      let order (a: System.IComparable) (b: obj) = sign (a.CompareTo b)
      let opposed (a: System.IComparable) (b: System.IComparable) = order a b * order b a
      printfn "%d %d" (opposed (Full 1) (Full "one")) (opposed Slot<int>.Empty Slot<string>.Empty)
    stdout: |
      -1 -1

  - id: anonymous-records
    title: Anonymous records with different fields are ordered apart
    requirement: comparison.cross-type-total-order
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: cross-type-total-order
    source: |
      let order (a: obj) (b: obj) = sign ((a :?> System.IComparable).CompareTo b)
      printfn "%d" (order {| Size = 1 |} {| Level = 1 |} * order {| Level = 1 |} {| Size = 1 |})
    stdout: |
      -1

  - id: unions-without-fields
    title: Two unions of a single bare case are ordered apart
    requirement: comparison.cross-type-total-order
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: cross-type-total-order
    source: |
      type Apple = Apple
      type Orange = Orange
      let order (a: System.IComparable) (b: obj) = sign (a.CompareTo b)
      printfn "%d %d" (order Apple Orange * order Orange Apple) (order Apple Apple)
    stdout: |
      -1 0

  - id: with-a-comparer
    title: IStructuralComparable gives the order that IComparable gives
    requirement: comparison.cross-type-total-order
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: cross-type-total-order
    source: |
      open System.Collections
      type Dog = { Barks: int }
      type Cat = { Purrs: int }
      let plain (a: obj) (b: obj) = sign ((a :?> System.IComparable).CompareTo b)
      let structural (a: obj) (b: obj) = sign ((a :?> IStructuralComparable).CompareTo(b, Comparer.Default))
      let dog, cat = { Barks = 1 }, { Purrs = 1 }
      printfn "%b %b" (plain dog cat = structural dog cat) (plain cat dog = structural cat dog)
    stdout: |
      true true

  - id: sorting-ignores-the-input-order
    title: Sorting mixed values gives one result from any arrangement
    requirement: comparison.cross-type-total-order
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: cross-type-total-order
    source: |
      type Dog = { Barks: int }
      type Cat = Kitten | Cat of int
      let pets: System.IComparable list = [ { Barks = 2 }; Cat 1; Kitten; { Barks = 1 }; Cat 0 ]
      let sorted (items: System.IComparable list) = List.sort items //~ warning interface-comparison-warning
      printfn "%b" (sorted pets = sorted (List.rev pets))
    stdout: |
      true

  - id: inside-tuples-and-lists
    title: Tuples and lists that hold values of different types are ordered as those values are
    requirement: comparison.cross-type-total-order
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: cross-type-total-order
    source: |
      type Dog = { Barks: int }
      type Cat = { Purrs: int }
      let dog, cat = ({ Barks = 1 } :> System.IComparable), ({ Purrs = 1 } :> System.IComparable)
      let alone = sign (dog.CompareTo cat)
      printfn "%b" (sign (compare (0, dog) (0, cat)) = alone) //~? warning interface-comparison-warning
      printfn "%b" (sign (compare [ dog; dog ] [ dog; cat ]) = alone) //~? warning interface-comparison-warning
    stdout: |
      true
      true

  - id: unions-of-the-core-library
    title: An option takes part in the order, since its CompareTo is generated too
    requirement: comparison.cross-type-total-order
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: cross-type-total-order
    source: |
      type Dog = { Barks: int }
      let order (a: obj) (b: obj) = sign ((a :?> System.IComparable).CompareTo b)
      printfn "%d" (order (Some 1) { Barks = 1 } * order { Barks = 1 } (Some 1))
    stdout: |
      -1

  - id: hidden-by-a-signature
    title: A type whose representation is hidden takes part in the order
    requirement: comparison.cross-type-total-order
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: cross-type-total-order
    files:
      Vault.fsi: |
        module Vault
        val key: System.IComparable
      Vault.fs: |
        module Vault
        type Key = Key of int
        let key = Key 1 :> System.IComparable
    source: |
      type Lock = { Pins: int }
      let lock = { Pins = 1 } :> System.IComparable
      printfn "%d" (sign (Vault.key.CompareTo lock) * sign (lock.CompareTo Vault.key))
    stdout: |
      -1

  - id: from-a-library
    title: The types of a library and of the program are in one order
    requirement: comparison.cross-type-total-order
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: cross-type-total-order
    library:
      Zoo.fs: |
        module Zoo
        type Ant = Worker of int | Queen
        type Wasp = { Stings: int }
    source: |
      type Moth = { Wings: int }
      let bugs: System.IComparable list = [ Zoo.Queen; { Wings = 4 }; { Zoo.Stings = 1 }; Zoo.Worker 2; { Wings = 2 } ]
      let rank (bug: System.IComparable) = bugs |> List.filter (fun other -> bug.CompareTo other > 0) |> List.length
      printfn "%s" (bugs |> List.map rank |> List.sort |> List.map string |> String.concat " ")
    stdout: |
      0 1 2 3 4

  - id: one-full-name-in-two-assemblies
    title: Two types with one full name, in a library and in the program, are ordered apart
    requirement: comparison.cross-type-total-order
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: cross-type-total-order
    library:
      Theirs.fs: |
        namespace Zoo
        type internal Dog = { Barks: int }
        module Theirs =
            let dog () = { Barks = 1 } :> System.IComparable
    files:
      Ours.fs: |
        namespace Zoo
        type Dog = { Barks: int }
        module Ours =
            let dog () = { Barks = 1 } :> System.IComparable
    source: |
      let ours, theirs = Zoo.Ours.dog (), Zoo.Theirs.dog ()
      printfn "%d" (sign (ours.CompareTo theirs) * sign (theirs.CompareTo ours))
    stdout: |
      -1
