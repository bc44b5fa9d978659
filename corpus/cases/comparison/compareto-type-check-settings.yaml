title: The compareto-type-check proposal, for other types and across boundaries
cases:
  - id: other-type-argument
    title: A generic record rejects itself at another type argument
    requirement: comparison.compareto-type-check
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: compareto-type-check
    throws: ArgumentException
    source: |
      type Box<'T> = { Content: 'T }
      let order (a: System.IComparable) (b: obj) = sign (a.CompareTo b)
      printfn "%d" (order { Content = 1 } { Content = 2 })
      printfn "%d" (order { Content = 1 } { Content = "one" })
    stdout: |
      -1

  - id: other-unit
    title: Units are erased, so a record at another unit is of the same type
    requirement: comparison.compareto-type-check
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: compareto-type-check
    source: |
      [<Measure>] type m
      [<Measure>] type s
      type Span<[<Measure>] 'u> = { Size: int<'u> }
      printfn "%d" (sign (({ Size = 1<m> } :> System.IComparable).CompareTo { Size = 2<s> }))
    stdout: |
      -1

  - id: anonymous-record
    title: An anonymous record rejects one with other fields
    requirement: comparison.compareto-type-check
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: compareto-type-check
    throws: ArgumentException
    source: |
      let order (a: obj) (b: obj) = sign ((a :?> System.IComparable).CompareTo b)
      printfn "%d" (order {| Size = 2 |} {| Size = 1 |})
      printfn "%d" (order {| Size = 1 |} {| Level = 1 |})
    stdout: |
      1

  - id: union-without-fields
    title: A union of bare cases, and one of a single bare case, test the type too
    requirement: comparison.compareto-type-check
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: compareto-type-check
    source: |
      type Switch = Off | On
      type Only = Only
      let order (a: System.IComparable) (b: obj) =
          try string (sign (a.CompareTo b)) with :? System.ArgumentException -> "rejected"
      printfn "%s %s %s" (order Off Only) (order Only Off) (order Only Only)
    stdout: |
      rejected rejected 0

  - id: comparer-is-not-asked
    title: With a comparer, the type is tested before any field is compared
    requirement: comparison.compareto-type-check
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: compareto-type-check
    throws: ArgumentException
    source: |
      open System.Collections
      type Box<'T> = { Content: 'T }
      type Jar<'T> = { Filling: 'T }
      let comparer =
          { new IComparer with
              member _.Compare(_, _) =
                  printfn "asked"
                  0 }
      printfn "before"
      printfn "%d" (({ Content = 1 } :> IStructuralComparable).CompareTo({ Filling = 1 }, comparer))
    stdout: |
      before

  - id: in-generic-code
    title: The exception comes through generic code, and through the default comparer
    requirement: comparison.compareto-type-check
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: compareto-type-check
    source: |
      type Dog = { Barks: int }
      type Cat = { Purrs: int }
      let attempt (order: unit -> int) = try string (order ()) with :? System.ArgumentException -> "rejected"
      let order<'T when 'T :> System.IComparable> (a: 'T) (b: obj) = a.CompareTo b
      let comparer = System.Collections.Generic.Comparer<obj>.Default
      printfn "%s" (attempt (fun () -> order { Barks = 1 } { Purrs = 1 }))
      printfn "%s" (attempt (fun () -> comparer.Compare({ Barks = 1 }, { Purrs = 1 })))
    stdout: |
      rejected
      rejected

  - id: own-compare-to-is-left-alone
    title: A CompareTo that the program writes gets any argument
    requirement: comparison.compareto-type-check
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: compareto-type-check
    source: |
      [<CustomEquality; CustomComparison>]
      type Top =
          | Top
          override _.Equals _ = false
          override _.GetHashCode() = 0
          interface System.IComparable with
              member _.CompareTo _ = 1
      printfn "%d" ((Top :> System.IComparable).CompareTo "anything")
    stdout: |
      1

  - id: unions-of-the-core-library
    title: An option and a list test the type, since their CompareTo is generated too
    requirement: comparison.compareto-type-check
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: compareto-type-check
    source: |
      let order (a: obj) (b: obj) =
          try string (sign ((a :?> System.IComparable).CompareTo b)) with :? System.ArgumentException -> "rejected"
      printfn "%s %s" (order (Some 1) [ 1 ]) (order [ 1 ] (Some 1))
    stdout: |
      rejected rejected

  - id: hidden-by-a-signature
    title: A type whose representation is hidden tests the type
    requirement: comparison.compareto-type-check
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: compareto-type-check
    throws: ArgumentException
    files:
      Vault.fsi: |
        module Vault
        [<Sealed>]
        type Key =
            interface System.IComparable
        val key: Key
      Vault.fs: |
        module Vault
        type Key = Key of int
        let key = Key 1
    source: |
      printfn "%d" ((Vault.key :> System.IComparable).CompareTo Vault.key)
      printfn "%d" ((Vault.key :> System.IComparable).CompareTo 1)
    stdout: |
      0

  - id: from-a-library
    title: A library's type and the program's reject each other, also through an inline function
    requirement: comparison.compareto-type-check
    links: [https://github.com/dotnet/fsharp/issues/5380]
    proposal: compareto-type-check
    library:
      Zoo.fs: |
        module Zoo
        type Dog = { Barks: int }
        let inline order (dog: Dog) (other: obj) = (dog :> System.IComparable).CompareTo other
    source: |
      type Dog = { Barks: int }
      let attempt (order: unit -> int) = try string (order ()) with :? System.ArgumentException -> "rejected"
      let theirs, ours = { Zoo.Barks = 1 }, { Barks = 1 }
      printfn "%s" (attempt (fun () -> Zoo.order theirs ours))
      printfn "%s" (attempt (fun () -> (ours :> System.IComparable).CompareTo theirs))
      printfn "%s" (attempt (fun () -> Zoo.order theirs theirs))
    stdout: |
      rejected
      rejected
      0
