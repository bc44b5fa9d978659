title: Records, unions and structs
cases:
  - id: every-record-field-counts
    title: Records differ when their first, middle or last field does
    requirement: comparison.structural-equality
    source: |
      type Box = { Width: int; Label: string; Fragile: bool }
      let make () = { Width = 1; Label = "a"; Fragile = false }
      printfn "%b %b" (make () = make ()) (make () <> make ())
      for other in [ { make () with Width = 2 }; { make () with Label = "b" }; { make () with Fragile = true } ] do
          printfn "%b %b" (make () = other) (make () <> other)
    stdout: |
      true false
      false true
      false true
      false true

  - id: record-fields-in-declared-order
    title: A record orders by its fields as declared, not by name or as written
    requirement: comparison.structural-order
    source: |
      type Release = { Year: int; Month: int; Day: int }
      printfn "%d" (sign (compare { Day = 31; Month = 12; Year = 1999 } { Day = 1; Month = 1; Year = 2000 }))
      printfn "%d" (sign (compare { Day = 1; Month = 3; Year = 2000 } { Day = 9; Month = 2; Year = 2000 }))
      printfn "%d" (sign (compare { Day = 1; Month = 3; Year = 2000 } { Day = 9; Month = 3; Year = 2000 }))
    stdout: |
      -1
      1
      -1

  - id: numeric-field-names
    title: Fields whose names are numbers keep their declared order
    requirement: comparison.structural-order
    source: |
      type Quarters = { ``2``: int; ``1``: int }
      printfn "%d" (sign (compare { ``2`` = 0; ``1`` = 9 } { ``2`` = 9; ``1`` = 0 }))
    stdout: |
      -1

  - id: mutable-fields
    title: Equality and order see the current value of a mutable field
    requirement: comparison.structural-equality
    source: |
      type Counter = { mutable Count: int }
      let mine, yours = { Count = 1 }, { Count = 1 }
      printfn "%b" (mine = yours)
      mine.Count <- 2
      printfn "%b %b %b" (mine = yours) (mine > yours) (hash mine = hash { Count = 2 })
    stdout: |
      true
      false true true

  - id: properties-do-not-count
    title: Only fields count, not properties or ToString
    requirement: comparison.structural-equality
    source: |
      type Ticket =
          { Seat: int }
          member _.Stamp: int = failwith "read"
          override _.ToString() = "ticket"
      printfn "%b %b %b" ({ Seat = 1 } = { Seat = 1 }) ({ Seat = 1 } = { Seat = 2 }) ({ Seat = 1 } < { Seat = 2 })
    stdout: |
      true false true

  - id: equality-operator-member-is-ignored
    title: The = operator does not call a static op_Equality
    requirement: comparison.structural-equality
    source: |
      type Ticket =
          { Seat: int }
          static member op_Equality(_: Ticket, _: Ticket) = true
      printfn "%b" ({ Seat = 1 } = { Seat = 2 })
    stdout: |
      false

  - id: cases-with-the-same-fields
    title: Different cases are unequal even when their fields are equal
    requirement: comparison.structural-equality
    source: |
      type Entry = Credit of int * string | Debit of int * string
      printfn "%b %b" (Credit (1, "a") = Debit (1, "a")) (Debit (1, "a") = Debit (1, "a"))
      printfn "%b %b" (Debit (1, "a") = Debit (2, "a")) (Debit (1, "a") = Debit (1, "b"))
    stdout: |
      false true
      false false

  - id: case-before-fields
    title: The case decides before any field, and bare cases get no special place
    requirement: comparison.structural-order
    source: |
      type Stage = Queued of int | Paused | Running of int * int | Finished
      printfn "%b %b %b" (Queued 99 < Paused) (Paused < Running (-1, -1)) (Running (99, 99) < Finished)
    stdout: |
      true true true

  - id: case-fields-in-declared-order
    title: Within a case the fields decide from the left, whatever their names
    requirement: comparison.structural-order
    source: |
      type Seat = Seat of row: int * place: int * aisle: int
      printfn "%b %b %b" (Seat (1, 9, 9) < Seat (2, 0, 0)) (Seat (1, 1, 9) < Seat (1, 2, 0)) (Seat (1, 1, 2) < Seat (1, 1, 1))
    stdout: |
      true true false

  - id: more-than-ten-cases
    title: The eleventh case follows the third, so indices are not ordered as text
    requirement: comparison.structural-order
    source: |
      type Month = Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec of int
      printfn "%b %b %b" (Mar < Nov) (Oct < Nov) (Dec 0 > Mar)
    stdout: |
      true true true

  - id: mutually-recursive-types
    title: A record and a union that refer to each other are compared all the way down
    requirement: comparison.structural-equality
    source: |
      type Folder = { Name: string; Entries: Entry list }
      and Entry = File of int | Sub of Folder
      let nest size = { Name = "a"; Entries = [ Sub { Name = "b"; Entries = [ File size ] } ] }
      printfn "%b %b %b" (nest 1 = nest 1) (nest 1 = nest 2) (nest 1 < nest 2)
    stdout: |
      true false true

  - id: struct-record
    title: A struct record orders by its fields as declared
    requirement: comparison.structural-order
    source: |
      [<Struct>] type Point = { Y: int; X: int }
      printfn "%b %b %b" ({ Y = 1; X = 9 } < { Y = 2; X = 0 }) ({ Y = 1; X = 1 } = { Y = 1; X = 1 }) ({ Y = 1; X = 1 } = { Y = 1; X = 2 })
    stdout: |
      true true false

  - id: struct-union
    title: A struct union orders by case first, and then by the fields of that case
    requirement: comparison.structural-order
    source: |
      [<Struct>] type Reading = Hot of degrees: int | Missing | Cold of frost: int
      printfn "%b %b %b %b" (Hot 9 < Missing) (Missing < Cold -9) (Cold 1 < Cold 2) (Hot 0 = Cold 0)
    stdout: |
      true true true false

  - id: struct-with-a-constructor
    title: A struct is compared by its constructor parameters, in their order
    requirement: comparison.structural-order
    source: |
      [<Struct>]
      type Span(start: int, length: int) =
          member _.Length = length
          member _.Start = start
      printfn "%b %b %b" (Span(1, 9) < Span(2, 0)) (Span(1, 2) = Span(1, 2)) (Span(1, 2) = Span(1, 3))
    stdout: |
      true true false

  - id: default-struct
    title: The default value of a struct equals one built from zeros
    requirement: comparison.structural-equality
    source: |
      [<Struct>] type Point = { X: int; Visible: bool }
      let origin = Unchecked.defaultof<Point>
      printfn "%b %b" (origin = { X = 0; Visible = false }) (hash origin = hash { X = 0; Visible = false })
    stdout: |
      true true

  - id: equality-stops-at-a-difference
    title: Equality asks the fields in order, and none after one that differs
    requirement: comparison.first-difference-decides
    source: |
      type Probe(name: string, equal: bool) =
          override _.Equals _ = printfn "%s" name; equal
          override _.GetHashCode() = 0
      type Triple = { Z: Probe; Y: Probe; X: Probe }
      let make () = { X = Probe("x", true); Y = Probe("y", false); Z = Probe("z", true) }
      printfn "%b" (make () = make ())
    stdout: |
      z
      y
      false

  - id: comparison-stops-at-a-difference
    title: Comparison asks the fields of a case in order, and none after a result that is not zero
    requirement: comparison.first-difference-decides
    source: |
      type Probe(name: string, result: int) =
          override _.Equals _ = false
          override _.GetHashCode() = 0
          interface System.IComparable with
              member _.CompareTo _ = printfn "%s" name; result
      type Triple = Triple of Probe * Probe * Probe
      let make () = Triple (Probe("first", 0), Probe("second", -7), Probe("third", 1))
      printfn "%d" (sign (compare (make ()) (make ())))
    stdout: |
      first
      second
      -1

  - id: equals-and-get-hash-code-are-overridden
    title: The methods of Object are structural on a boxed record or union
    requirement: comparison.generated-interfaces
    source: |
      type Point = { X: int }
      type Label = Label of string
      let show (a: obj) (b: obj) = printfn "%b %b" (a.Equals b) (a.GetHashCode() = b.GetHashCode())
      show { X = 1 } { X = 1 }
      show (Label "a") (Label "a")
    stdout: |
      true true
      true true

  - id: typed-interfaces
    title: A record implements IEquatable and IComparable of its own type
    requirement: comparison.typed-interfaces
    source: |
      type Point = { X: int }
      printfn "%b" (({ X = 1 } :> System.IEquatable<Point>).Equals { X = 1 })
      printfn "%d" (sign (({ X = 1 } :> System.IComparable<Point>).CompareTo { X = 2 }))
    stdout: |
      true
      -1

  - id: structural-equatable
    title: A union implements IStructuralEquatable
    requirement: comparison.generated-interfaces
    source: |
      type Path = Path of int[]
      let path = Path [| 1; 2 |] :> System.Collections.IStructuralEquatable
      printfn "%b" (path.Equals(Path [| 1; 2 |], LanguagePrimitives.GenericEqualityComparer))
      printfn "%b" (path.Equals(Path [| 1; 3 |], LanguagePrimitives.GenericEqualityComparer))
    stdout: |
      true
      false

  - id: no-icomparable-without-comparison
    title: A record with a field that cannot be compared does not implement IComparable
    requirement: comparison.generated-interfaces
    source: |
      type Envelope = { Payload: obj }
      let comparable = { Payload = 1 } :> System.IComparable //~ error FS0193

  - id: same-shape-other-type
    title: A record is unequal to one of another type with the same field names and values
    requirement: comparison.equals-other-type
    source: |
      type Width = { Size: int }
      type Height = { Size: int }
      let width, height = ({ Size = 1 }: Width), ({ Size = 1 }: Height)
      printfn "%b %b %b" (width.Equals(box height)) (box height = box width) (box width = box {| Size = 1 |})
    stdout: |
      false false false

  - id: exceptions-are-equal-by-fields
    title: F# exceptions are equal when their type and fields are
    requirement: comparison.exceptions
    source: |
      exception Late of string * int
      exception Lost of string * int
      printfn "%b %b %b" (Late ("bus", 5) = Late ("bus", 5)) (Late ("bus", 5) = Late ("bus", 6)) (Late ("bus", 5) = Lost ("bus", 5))
      printfn "%b" (hash (Late ("bus", 5)) = hash (Late ("bus", 5)))
    stdout: |
      true false false
      true

  - id: exceptions-do-not-compare
    title: Exceptions have no order, even when their fields do
    requirement: comparison.exceptions
    source: |
      exception Late of int
      let worse = Late 5 < Late 6 //~ error FS0001

  - id: anonymous-record-holding-none
    title: A field of an anonymous record that is None decides nothing before its turn
    requirement: comparison.anonymous-records
    source: |
      printfn "%d" (sign (compare {| Day = 2; Hour = None |} {| Day = 1; Hour = Some 9 |}))
    stdout: |
      1

  - id: anonymous-record-order
    title: An anonymous record orders by its fields in order of name
    requirement: comparison.anonymous-records
    source: |
      printfn "%d" (sign (compare {| Year = 1999; Day = 31 |} {| Year = 2000; Day = 1 |}))
      printfn "%d" (sign (compare {| Year = 1999; Day = 1 |} {| Year = 2000; Day = 1 |}))
    stdout: |
      1
      -1

  - id: extended-anonymous-record
    title: An anonymous record that was extended by a field is the same as one written whole
    requirement: comparison.anonymous-records
    source: |
      let extended = {| {| Name = "a" |} with Age = 3 |}
      printfn "%b %b" (extended = {| Age = 3; Name = "a" |}) (hash extended = hash {| Age = 3; Name = "a" |})
    stdout: |
      true true

  - id: anonymous-record-with-a-function
    title: An anonymous record that holds a function has no equality
    requirement: comparison.anonymous-records
    source: |
      let same (a: {| Run: int -> int |}) = a = a //~ error FS0001
