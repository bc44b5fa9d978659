title: "Null"
cases:
  - id: null-string
    title: The null string is below the empty string and unequal to it
    requirement: comparison.null
    source: |
      let generic a b = a = b, sign (compare a b)
      let nothing: string = null
      printfn "%b %d %d" (nothing = "") (sign (compare nothing "")) (sign (compare "" nothing))
      generic nothing "" ||> printfn "%b %d"
      generic nothing nothing ||> printfn "%b %d"
    stdout: |
      false -1 1
      false -1
      true 0

  - id: null-string-under-operators
    title: The relational operators put the null string first too
    requirement: comparison.null
    source: |
      let show (a: string) (b: string) = printfn "%b %b" (a < b) (a >= b)
      show null "a"
      show "a" null
    stdout: |
      true false
      false true

  - id: null-string-hashes
    title: The null string has a hash, the same in generic code
    requirement: comparison.hash-agrees-with-equality
    source: |
      let generic value = hash value
      let agree (text: string) = hash text = generic text
      printfn "%b" (agree null)
    stdout: |
      true

  - id: null-array
    title: A null array is below the empty array and unequal to it
    requirement: comparison.null
    source: |
      let nothing: int[] = null
      printfn "%b %b %b" (nothing = [||]) ([||] = nothing) (nothing = null)
      printfn "%d %d" (sign (compare nothing [||])) (sign (compare [||] nothing))
    stdout: |
      false false true
      -1 1

  - id: null-never-reaches-an-override
    title: Generic equality and comparison settle null before they call a member of the class
    requirement: comparison.null
    source: |
      [<AllowNullLiteral>]
      type Touchy() =
          override _.Equals _ = failwith "Equals"
          override _.GetHashCode() = 0
          interface System.IComparable with
              member _.CompareTo _ = failwith "CompareTo"
      let show a b = printfn "%b %d" (a = b) (sign (compare a b))
      show (Touchy()) null
      show null (Touchy())
    stdout: |
      false 1
      false -1

  - id: some-null-is-not-none
    title: Some null is above None and unequal to it
    requirement: comparison.library-unions
    source: |
      let blank: string option = Some null
      printfn "%b %d %b %b" (blank = None) (sign (compare blank None)) (blank = Some null) (blank < Some "")
    stdout: |
      false 1 true true

  - id: null-as-a-union-case
    title: A first case that is represented as null is still equal to itself, and lowest
    requirement: comparison.structural-order
    source: |
      [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
      type Slot = Vacant | Taken of int
      printfn "%b %b %b" (Vacant = Vacant) (Vacant = Taken 0) (hash Vacant = hash Vacant)
      printfn "%d %d" (sign (compare Vacant (Taken -1))) (sign (compare (Taken -1) Vacant))
    stdout: |
      true false true
      -1 1

  - id: union-against-null
    title: Every case of a union is greater than null
    requirement: comparison.compareto-null
    source: |
      type Slot = Vacant | Taken of int
      for slot in [ Vacant; Taken -1 ] do
          printfn "%d" (sign ((slot :> System.IComparable).CompareTo null))
    stdout: |
      1
      1

  - id: record-equals-null
    title: The Equals of a record is false for null
    requirement: comparison.equals-other-type
    source: |
      type Person = { Name: string }
      printfn "%b" ({ Name = null }.Equals(null: obj))
    stdout: |
      false
