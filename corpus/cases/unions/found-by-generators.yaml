title: Faults that generated programs found
cases:
  - id: static-let-in-a-generic-union
    title: A generic union with a case that has no fields may have static state
    requirement: unions.members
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
