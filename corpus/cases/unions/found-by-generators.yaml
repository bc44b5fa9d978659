title: Faults that generated programs found
cases:
  - id: static-let-in-a-generic-union
    title: A generic union with a case that has no fields may have static state
    requirement: unions.static-values
    source: |
      type Slot<'T> =
          | Free
          | Taken of 'T
          static let size = 4
          static member Size = size
      printfn "%d" Slot<int>.Size
    stdout: |
      4

  - id: is-property-through-a-reference
    title: An Is property of a struct can be read through its address
    requirement: unions.is-as-member
    language: ">=9.0"
    source: |
      [<Struct>]
      type Door = Open | Shut
      let isOpen (door: inref<Door>) = door.IsOpen
      let mutable door = Open
      printfn "%b" (isOpen &door)
    stdout: |
      true

  - id: is-property-in-a-signature-meets-a-constraint
    title: An Is property of a union in a signature meets a member constraint
    requirement: unions.is-as-member
    language: ">=9.0"
    files:
      Doors.fsi: |
        module Doors
        type Door = Ajar | Shut
      Doors.fs: |
        module Doors
        type Door = Ajar | Shut
    source: |
      let inline isShut (value: ^T) = (^T: (member IsShut: bool) value)
      printfn "%b" (isShut Doors.Shut)
    stdout: |
      true

  - id: is-property-beside-a-null-case-in-a-constrained-function
    title: A union of many cases that asks for a null case has its Is properties in a function with a member constraint
    requirement: unions.is-property
    language: ">=9.0"
    source: |
      [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
      type Seat = Vacant | Adult of int | Child of int | Pet of int
      let inline fare (seat: Seat) (price: ^N) = if seat.IsAdult then price + price else price
      printfn "%d" (fare (Adult 1) 2)
    stdout: |
      4
