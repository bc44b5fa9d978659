title: Types whose representation is hidden
cases:
  - id: private-record-from-a-library
    title: A record with private fields is equated, hashed and ordered from another assembly
    requirement: comparison.hidden-representation
    links:
      - https://github.com/dotnet/fsharp/issues/17447
      - https://github.com/dotnet/fsharp/issues/17773
    library:
      Money.fs: |
        module Money
        type Amount = private { Cents: int }
        let cents n = { Cents = n }
    source: |
      open Money
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (cents 1 = cents 1)
      show (cents 1 <> cents 2)
      show (hash (cents 1) = hash (cents 1))
      show (cents 2 < cents 10)
    stdout: |
      true
      true
      true
      true

  - id: private-cases-from-a-library
    title: Unions with private and internal cases are fields of a structural type in another assembly
    requirement: comparison.hidden-representation
    library:
      Ids.fs: |
        module Ids
        type Id = private Guest | User of int
        [<Struct>] type Shard = internal Shard of int
        let user n = if n = 0 then Guest else User n
        let shard n = Shard n
    source: |
      type Row = { Owner: Ids.Id; Home: Ids.Shard }
      let row owner home = { Owner = Ids.user owner; Home = Ids.shard home }
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (row 1 1 = row 1 1)
      show (row 1 1 = row 1 2)
      show (row 0 9 < row 1 1)
      show (hash (row 1 1) = hash (row 1 1))
    stdout: |
      true
      false
      true
      true

  - id: private-type-in-a-public-function
    title: A public function equates and orders values of a type that is private to its module
    requirement: comparison.hidden-representation
    links: [https://github.com/dotnet/fsharp/issues/17541]
    source: |
      module Weather =
          type private Sky = Clear | Cloudy of int
          let changed before after = Cloudy before <> Cloudy after
          let worse cover = Clear < Cloudy cover
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Weather.changed 1 2)
      show (Weather.worse 0)
    stdout: |
      true
      true

  - id: private-types-with-real-visibility
    title: With real visibility, private types and private fields keep their equality and order
    requirement: comparison.hidden-representation
    flags: [--realsig+]
    source: |
      module Shop =
          type private Sku = { Code: int }
          type Price = private Price of int
          let price n = Price n
          let kinds codes = codes |> List.map (fun code -> { Code = code }) |> List.filter (fun sku -> sku <> { Code = 0 }) |> set |> Set.count
      let print (n: int) = System.Console.WriteLine(string n)
      print (Shop.kinds [ 0; 1; 1; 2 ])
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Shop.price 1 = Shop.price 1)
      show (Shop.price 2 < Shop.price 10)
    stdout: |
      2
      true
      true

  - id: internal-type-behind-a-library-function
    title: A small function of a library that compares its internal type works from another assembly
    requirement: comparison.hidden-representation
    library:
      Grid.fs: |
        module Grid
        type internal Cell = { Row: int; Column: int }
        let same a b = { Row = a; Column = 0 } = { Row = b; Column = 0 }
        let before a b = { Row = a; Column = 0 } < { Row = b; Column = 0 }
    source: |
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (Grid.same 1 1)
      show (Grid.before 2 1)
    stdout: |
      true
      false

  - id: private-field-still-rules-out
    title: A private field that is a function takes equality from its record outside the module too
    requirement: comparison.hidden-representation
    source: |
      module Jobs =
          type Job = private { Run: unit -> unit }
      let same (left: Jobs.Job) right = left = right //~ error FS0001

  - id: abstract-type-keeps-its-equality
    title: A union and a struct whose fields a signature hides keep their equality and hash
    requirement: comparison.hidden-representation
    files:
      Money.fsi: |
        module Money
        type Amount
        [<Struct>]
        type Rate =
            new: int -> Rate
        val cents: int -> Amount
      Money.fs: |
        module Money
        type Amount = Nothing | Cents of int
        [<Struct>]
        type Rate(percent: int) =
            member _.Percent = percent
        let cents n = if n = 0 then Nothing else Cents n
    source: |
      open Money
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (cents 1 = cents 1)
      show (hash (cents 1) = hash (cents 1))
      show (Rate 1 = Rate 2)
    stdout: |
      true
      true
      false

  - id: abstract-type-from-a-library
    title: A record that the signature of a library hides is a key of a set and of a dictionary
    requirement: comparison.hidden-representation
    library:
      Money.fsi: |
        module Money
        [<Sealed>]
        type Amount =
            interface System.IComparable
        val cents: int -> Amount
      Money.fs: |
        module Money
        type Amount = { Cents: int }
        let cents n = { Cents = n }
    source: |
      open Money
      let print (n: int) = System.Console.WriteLine(string n)
      print (set [ cents 1; cents 2; cents 1 ]).Count
      print (dict [ cents 1, 7 ]).[cents 1]
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (cents 2 < cents 10)
    stdout: |
      2
      7
      true
