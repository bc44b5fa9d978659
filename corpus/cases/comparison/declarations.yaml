title: What a declaration is told about its equality
cases:
  - id: comparable-class-without-equals
    title: A class that implements IComparable and has no Equals gets a warning
    requirement: comparison.consistency-warnings
    source: |
      type Rank() = //~ warning FS0343
          interface System.IComparable with
              member _.CompareTo _ = 0

  - id: equals-from-compare-to
    title: A class that implements IComparable and has no Equals is equated by its CompareTo
    requirement: comparison.consistency-warnings
    source: |
      type Rank(place: int) = //~? warning FS0343
          member _.Place = place
          interface System.IComparable with
              member _.CompareTo other = compare place (other :?> Rank).Place
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Rank 1 = Rank 1)
      show (Rank 1 = Rank 2)
    stdout: |
      true
      false

  - id: comparable-record-without-equals
    title: A record with its own order and no Equals gets a warning
    requirement: comparison.consistency-warnings
    source: |
      [<StructuralEquality; CustomComparison>]
      type Rank = //~ warning FS0342
          { Place: int }
          interface System.IComparable with
              member _.CompareTo _ = 0

  - id: hash-without-equals
    title: An override of GetHashCode without one of Equals gets a warning
    requirement: comparison.consistency-warnings
    source: |
      type Key() = //~ warning FS0345
          override _.GetHashCode() = 0

  - id: equals-without-hash
    title: An override of Equals without one of GetHashCode gets a warning
    requirement: comparison.consistency-warnings
    source: |
      type Key() = //~ warning FS0346
          override _.Equals _ = true

  - id: complete-set-of-overrides
    title: A class with Equals, GetHashCode and IComparable gets no warning
    requirement: comparison.consistency-warnings
    absent: [FS0342, FS0343, FS0345, FS0346, FS0386]
    source: |
      type Key() =
          override _.Equals _ = true
          override _.GetHashCode() = 0
          interface System.IComparable with
              member _.CompareTo _ = 0

  - id: no-equality-yet-equals
    title: A NoEquality class that overrides Equals gets a warning
    requirement: comparison.consistency-warnings
    source: |
      [<NoEquality; NoComparison>]
      type Key() = //~ warning FS0386
          override _.Equals _ = true
          override _.GetHashCode() = 0

  - id: no-comparison-yet-comparable
    title: A NoComparison record that implements IComparable gets a warning
    requirement: comparison.consistency-warnings
    source: |
      [<NoComparison>]
      type Key = //~ warning FS0386
          { Id: int }
          interface System.IComparable with
              member _.CompareTo _ = 0

  - id: attribute-missing-from-the-signature
    title: From F# 11, NoComparison on a class must stand in its signature too
    requirement: comparison.consistency-warnings
    language: ">=11.0"
    files:
      Keys.fsi: |
        module Keys
        type Key = //~| error FS3888
            new: unit -> Key
      Keys.fs: |
        module Keys
        [<NoComparison>] type Key() = class end //~ error FS3888
    source: |
      ()

  - id: operator-as-a-member
    title: A member named = or < gets a warning, since the operators never call it
    requirement: comparison.consistency-warnings
    source: |
      type Key() =
          static member (=) (_: Key, _: Key) = true //~ warning FS0086
          static member (<) (_: Key, _: Key) = true //~ warning FS0086

  - id: operator-redefined
    title: A local definition of = gets a warning, and leaves generated equality alone
    requirement: comparison.consistency-warnings
    source: |
      type Coin = { Cents: int }
      let (=) (_: int) (_: int) = true //~ warning FS0086
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (1 = 2)
      show ({ Cents = 1 } <> { Cents = 2 })
    stdout: |
      true
      true

  - id: reference-equality-with-equals
    title: A ReferenceEquality record cannot override Equals
    requirement: comparison.consistency-warnings
    source: |
      [<ReferenceEquality>]
      type Door = //~ error FS0383
          { Width: int }
          override _.Equals _ = true
          override _.GetHashCode() = 0

  - id: generic-icomparable-without-the-attribute
    title: A record cannot implement the generic IComparable without CustomComparison
    requirement: comparison.consistency-warnings
    source: |
      type Rank = //~ error FS0648
          { Place: int }
          interface System.IComparable<Rank> with
              member _.CompareTo _ = 0

  - id: structural-comparable-without-the-attribute
    title: A union cannot implement IStructuralComparable without CustomComparison
    requirement: comparison.custom-comparison
    source: |
      type Rank = //~ error FS0649
          | Rank of int
          interface System.Collections.IStructuralComparable with
              member _.CompareTo(_, _) = 0

  - id: structural-equatable-without-the-attribute
    title: A union cannot implement IStructuralEquatable without CustomEquality
    requirement: comparison.consistency-warnings
    source: |
      type Key = //~ error FS0914
          | Key of int
          interface System.Collections.IStructuralEquatable with
              member _.Equals(_, _) = true
              member _.GetHashCode _ = 0

  - id: iequatable-without-the-attribute
    title: A record cannot implement IEquatable without CustomEquality
    requirement: comparison.consistency-warnings
    source: |
      type Key = //~ error FS0915
          { Id: int }
          interface System.IEquatable<Key> with //~? error FS0910
              member _.Equals _ = true

  - id: comparable-delegate
    title: A type parameter cannot be both a delegate and comparable
    requirement: comparison.generic-constraints
    source: |
      let less (handler: 'T when 'T: delegate<int, unit>) = handler < handler //~ error FS0001

  - id: inferred-lack-is-reported
    title: When asked for, a warning names each type that silently loses its order or its equality
    requirement: comparison.opt-in-warnings
    flags: [--warnon:1178]
    source: |
      type Cell = { Content: obj } //~ warning FS1178
      type Step = Step of (int -> int) //~ warning FS1178 //~ warning FS1178
      type Row = { Cells: Cell list } //~ warning FS1178

  - id: declared-lack-is-not-reported
    title: A type that declares its lack of order, or whose order depends on an argument, gets no such warning
    requirement: comparison.opt-in-warnings
    flags: [--warnon:1178]
    absent: [FS1178]
    source: |
      [<NoComparison>] type Cell = { Content: obj }
      [<NoEquality; NoComparison>] type Step = Step of (int -> int)
      type Box<'T> = { Item: 'T }

  - id: inferred-lack-is-silent-by-default
    title: A type that loses its order gets no warning unless one is asked for
    requirement: comparison.opt-in-warnings
    absent: [FS1178]
    source: |
      type Cell = { Content: obj }

  - id: equality-inferred-at-obj
    title: When asked for, a warning says that an equality was inferred to be at obj
    requirement: comparison.opt-in-warnings
    flags: [--warnon:3559]
    source: |
      let same = ([] = []) //~ warning FS3559
      let typed = (([]: int list) = [])

  - id: equals-given-unit
    title: When asked for, a warning says that Equals was given unit
    requirement: comparison.opt-in-warnings
    language: ">=10.0"
    flags: [--warnon:3397]
    source: |
      let same (value: obj) = System.Object.Equals(value, ()) //~ warning FS3397

  - id: anonymous-field-type
    title: A structural type cannot have a field of an anonymous type, which would meet neither constraint
    requirement: comparison.structural-attributes
    source: |
      [<StructuralEquality; StructuralComparison>]
      type Box = Box of _ //~ error FS0715 //~? error FS1176 //~? error FS1179
