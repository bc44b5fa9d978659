title: Equality and comparison of nullable references
cases:
  - id: nullable-record-field-holding-null
    title: Generated equality and hashing accept null in a field of a nullable record type
    requirement: comparison.nullable-fields
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/18286]
    source: |
      type Address = { Street: string }
      type Parcel = { Sender: Address | null }
      let blank () = { Sender = null }
      let known = { Sender = { Street = "High" } }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (blank () = blank ())
      show (blank () = known)
      show (known = blank ())
      show (hash (blank ()) = hash (blank ()))
    stdout: |
      true
      false
      false
      true

  - id: checked-record-field
    title: With nullness checked, a record whose field is a null record is equated and hashed
    requirement: comparison.nullable-fields
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/18286]
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      type Address = { Street: string }
      type Parcel = { Sender: Address | null }
      let blank () = { Sender = null }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (blank () = blank ())
      show (blank () = { Sender = { Street = "High" } })
      show (hash (blank ()) = hash (blank ()))
    stdout: |
      true
      false
      true

  - id: checked-union-field-order
    title: With nullness checked, a null union in a case is below every value of its type
    requirement: comparison.nullable-fields
    language: ">=9.0"
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      type Colour = Red | Mixed of int
      type Wall = Bare | Painted of (Colour | null)
      let print (n: int) = System.Console.WriteLine(string n)
      print (sign (compare (Painted null) (Painted Red)))
      print (sign (compare (Painted Red) (Painted null)))
      print (compare (Painted null) (Painted null))
    stdout: |
      -1
      1
      0

  - id: checked-struct-field
    title: With nullness checked, a struct record and a struct union accept a null record in a field
    requirement: comparison.nullable-fields
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      type Owner = { Name: string }
      [<Struct>] type Deed = { Holder: Owner | null }
      [<Struct>] type Claim = Open | Held of (Owner | null)
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show ({ Holder = null } = { Holder = { Name = "Ada" } })
      show (Held null = Held { Name = "Ada" })
      show (hash (Held null) = hash (Held null))
    stdout: |
      false
      false
      true

  - id: checked-operands
    title: With nullness checked, the operators take a null record on either side
    requirement: comparison.nullable-fields
    language: ">=9.0"
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      type Owner = { Name: string }
      let same (left: Owner | null) (right: Owner | null) = left = right
      let code (owner: Owner | null) = hash owner
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (same null { Name = "Ada" })
      show (same { Name = "Ada" } null)
      show (same null null)
      show (code null = code null)
    stdout: |
      false
      false
      true
      true

  - id: checked-tuple-and-anonymous-record
    title: With nullness checked, a tuple and an anonymous record accept a null record
    requirement: comparison.nullable-fields
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      type Owner = { Name: string }
      let same (left: Owner | null) (right: Owner | null) = (left, 1) = (right, 1)
      let wrap (owner: Owner | null) = {| Holder = owner |}
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (same null { Name = "Ada" })
      show (same null null)
      show (wrap null = wrap { Name = "Ada" })
    stdout: |
      false
      true
      false

  - id: checked-field-from-a-library
    title: A null record from a library is equated in a field of the program's own record
    requirement: comparison.nullable-fields
    language: ">=9.0"
    flags: [--checknulls+]
    library:
      Owners.fs: |
        module Owners
        type Owner = { Name: string }
        let find name : Owner | null = if name = "" then null else { Name = name }
    source: |
      type Deed = { Holder: Owners.Owner | null }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show ({ Holder = Owners.find "" } = { Holder = Owners.find "Ada" })
      show ({ Holder = Owners.find "" } = { Holder = Owners.find "" })
    stdout: |
      false
      true

  - id: null-against-a-non-nullable-string
    title: Equating a string that cannot be null with null gets a warning, and a nullable one does not
    requirement: comparison.nullness-warnings
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      let strict (text: string) = text = null //~ warning FS3261
      let loose (text: string | null) = text = null

  - id: argument-of-an-override-is-nullable
    title: The argument of an Equals override may be null, so using it unchecked gets a warning
    requirement: comparison.nullness-warnings
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      type Key() =
          override _.Equals other = other.GetHashCode() = 0 //~ warning FS3261
          override _.GetHashCode() = 0

  - id: usual-overrides-get-no-warning
    title: Equals and CompareTo that test the type of their argument get no nullness warning
    requirement: comparison.nullness-warnings
    language: ">=9.0"
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      [<CustomEquality; CustomComparison>]
      type Key =
          { Id: int }
          override key.Equals other = match other with :? Key as that -> that.Id = key.Id | _ -> false
          override key.GetHashCode() = key.Id
          interface System.IComparable with
              member key.CompareTo other = match other with :? Key as that -> compare key.Id that.Id | _ -> 1
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show ({ Id = 1 }.Equals null)
      show ({ Id = 1 } < { Id = 2 })
    stdout: |
      false
      true

  - id: string-as-iequatable
    title: A string is an IEquatable of strings that cannot be null, with no warning
    requirement: comparison.nullable-interfaces
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/18759]
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      let direct = "a" :> System.IEquatable<string>
      let same<'T when 'T :> System.IEquatable<'T>> (left: 'T) (right: 'T) = left.Equals right
      let both = same "a" "b"

  - id: nullable-dictionary-key
    title: A Dictionary gets a warning for a nullable key, and none for a nullable value
    requirement: comparison.nullness-warnings
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      let byValue = System.Collections.Generic.Dictionary<int, string | null>()
      let count (table: System.Collections.Generic.Dictionary<string | null, int>) = table.Count //~ warning FS3261

  - id: nullable-keeps-the-constraints
    title: A nullable type meets the equality and comparison constraints only when its plain type does
    requirement: comparison.comparison-constraint
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      [<NoComparison>] type Cell = { Content: int }
      type Step = { Run: int -> int }
      let same (left: Cell | null) right = left = right
      let less (left: Cell | null) right = left < right //~ error FS0001
      let alike (left: Step | null) right = left = right //~ error FS0001
