title: Members of a union
cases:
  - id: instance-and-static
    title: A union can have properties, methods and static members
    requirement: unions.members
    source: |
      type Purse =
          | Empty
          | Coins of int
          member purse.Count = match purse with Empty -> 0 | Coins n -> n
          member purse.Add(n: int) = Coins (purse.Count + n)
          static member Starter = Coins 5
      printfn "%d %d" Empty.Count (Purse.Starter.Add 2).Count
    stdout: |
      0 7

  - id: operator
    title: An operator member lets generic arithmetic work on a union
    requirement: unions.members
    source: |
      type Money =
          | Cents of int
          static member (+) (Cents a, Cents b) = Cents (a + b)
          static member Zero = Cents 0
      let (Cents total) = List.sum [ Cents 3; Cents 4 + Cents 5 ]
      printfn "%d" total
    stdout: |
      12

  - id: static-let
    title: A union can keep a static value
    requirement: unions.static-values
    source: |
      type Ticket =
          | Ticket of int
          static let mutable issued = 0
          static member Next() =
              issued <- issued + 1
              Ticket issued
      let (Ticket first) = Ticket.Next()
      let (Ticket second) = Ticket.Next()
      printfn "%d %d" first second
    stdout: |
      1 2

  - id: instance-let
    title: A union cannot keep an instance value beside its fields
    requirement: unions.members
    source: |
      type Ticket =
          | Ticket of int
          let price = 5 //~ error FS0912

  - id: abstract-member
    title: A union cannot declare an abstract member
    requirement: unions.members
    source: |
      type Ticket = //~| error FS0912
          | Ticket of int
          abstract Price: int //~ error FS0912

  - id: interface
    title: Every case of a union implements the union's interface
    requirement: unions.interfaces
    source: |
      type IPriced =
          abstract Price: int
      type Fare =
          | Free
          | Zones of int
          interface IPriced with
              member fare.Price = match fare with Free -> 0 | Zones n -> 3 * n
      let fares: IPriced list = [ Free; Zones 2 ]
      for fare in fares do
          printfn "%d" fare.Price
    stdout: |
      0
      6

  - id: interface-member-missing
    title: A union must implement every member of its interface
    requirement: unions.interfaces
    source: |
      type IPriced =
          abstract Price: int
          abstract Tax: int
      type Fare =
          | Free
          | Zones of int
          interface IPriced with //~ error FS0366
              member _.Price = 0

  - id: to-string-names-the-case
    title: The generated ToString gives the case's name and then its fields
    requirement: unions.to-string
    source: |
      type Fare = Free | Zones of int | Return of int * string
      printfn "%s" (Free.ToString())
      printfn "%s" (string (Zones 2))
      printfn "%s" ((Return (2, "May")).ToString())
    stdout: |
      Free
      Zones 2
      Return (2, "May")

  - id: to-string-nested
    title: The generated ToString puts a nested case in parentheses only when it has fields
    requirement: unions.to-string
    source: |
      type Count = Zero | Next of Count
      printfn "%s" (string (Next (Next Zero)))
    stdout: |
      Next (Next Zero)

  - id: to-string-overridden
    title: A declared ToString replaces the generated one for every case
    requirement: unions.to-string
    source: |
      type Fare =
          | Free
          | Zones of int
          override fare.ToString() = match fare with Free -> "gratis" | Zones n -> string n + " zones"
      printfn "%s, %s" (string Free) ((box (Zones 2)).ToString())
    stdout: |
      gratis, 2 zones

  - id: to-string-of-a-spaced-string
    title: The generated ToString puts no parentheses round a lone string, whatever it holds
    requirement: unions.to-string
    source: |
      type Note = Note of string
      printfn "%s" (string (Note "call back"))
    stdout: |
      Note "call back"
