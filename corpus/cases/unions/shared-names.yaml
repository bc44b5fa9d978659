title: Members and cases whose names meet in the compiled union
cases:
  - id: own-property-for-a-bare-case
    title: A union without default augmentation may define a property named as a case
    requirement: unions.default-augmentation
    links:
      - https://github.com/dotnet/fsharp/issues/16565
      - https://github.com/dotnet/fsharp/pull/19341
    source: |
      [<DefaultAugmentation(false)>]
      type Light =
          | Off
          | Dimmed of int
          static member Off: Light = Off
      let level light = match light with Off -> 0 | Dimmed n -> n
      System.Console.WriteLine(string (level Off) + " " + string (level (Dimmed 3)))
    stdout: |
      0 3

  - id: own-helpers-of-a-generic-union
    title: A generic union without default augmentation may define a maker for each case, and a property for a field
    requirement: unions.default-augmentation
    links: [https://github.com/dotnet/fsharp/issues/16565]
    source: |
      [<DefaultAugmentation(false)>]
      type Slot<'T> =
          | Vacant
          | Taken of Guest: 'T
          static member Vacant: Slot<'T> = Vacant
          static member Taken(guest: 'T) : Slot<'T> = Taken guest
          member slot.Guest = match slot with Taken guest -> guest | Vacant -> failwith "vacant"
      System.Console.WriteLine((Taken "Ada").Guest + " " + (match Slot<int>.Vacant with Vacant -> "vacant" | Taken _ -> "taken"))
    stdout: |
      Ada vacant

  - id: case-named-as-a-static-abstract-member
    title: A case without fields may have the name of the static abstract property that gives it
    requirement: unions.static-abstract
    links:
      - https://github.com/dotnet/fsharp/issues/14321
      - https://github.com/dotnet/fsharp/pull/19341
    source: |
      #nowarn "3535"
      type IHasZero<'T> =
          static abstract Zero: 'T
      type Count =
          | Zero
          | More of int
          interface IHasZero<Count> with
              static member Zero = Zero
      let start<'T when 'T :> IHasZero<'T>> () = 'T.Zero
      System.Console.WriteLine(match start<Count> () with Zero -> "zero" | More _ -> "more")
    stdout: |
      zero

  - id: case-named-as-an-interface-member
    title: A case may have the name of an instance member of an interface that its union implements
    requirement: unions.interfaces
    source: |
      type IState =
          abstract Closed: string
      type Door =
          | Closed
          | Ajar of int
          interface IState with
              member door.Closed = match door with Closed -> "yes" | Ajar _ -> "no"
      for door in [ Closed; Ajar 1 ] do System.Console.WriteLine((door :> IState).Closed)
    stdout: |
      yes
      no

  - id: own-member-named-as-an-interface-member
    title: A union keeps its own member apart from the interface member of the same name
    requirement: unions.interfaces
    source: |
      type IShow =
          abstract Show: unit -> string
      type Shape =
          | Dot
          | Line of int
          member _.Show() = "own"
          interface IShow with
              member shape.Show() = "interface " + shape.Show()
      System.Console.WriteLine(Dot.Show() + ", " + (Line 1 :> IShow).Show())
    stdout: |
      own, interface own

  - id: union-that-is-a-sequence
    title: A union that implements seq is enumerated, and is still matched and compared by its cases
    requirement: unions.interfaces
    source: |
      type Tree =
          | Leaf of int
          | Fork of Tree * Tree
          member tree.Items: seq<int> = match tree with Leaf n -> [ n ] | Fork (left, right) -> Seq.append left.Items right.Items
          interface seq<int> with
              member tree.GetEnumerator() = tree.Items.GetEnumerator()
              member tree.GetEnumerator() = tree.Items.GetEnumerator() :> System.Collections.IEnumerator
      let tree = Fork (Leaf 1, Fork (Leaf 2, Leaf 3))
      System.Console.WriteLine(string (Seq.sum tree) + (if tree = Fork (Fork (Leaf 1, Leaf 2), Leaf 3) then " equal" else " different"))
    stdout: |
      6 different

  - id: cases-that-differ-in-letter-case
    title: Cases whose names differ only in letter case, or by a prefix, are distinct
    requirement: unions.distinct-cases
    links: [https://github.com/dotnet/fsharp/issues/18263]
    source: |
      type Unit = MB | Mb | SMB | MBs of int
      let name = function MB -> "byte" | Mb -> "bit" | SMB -> "share" | MBs _ -> "rate"
      System.Console.WriteLine(String.concat " " (List.map name [ Mb; MB; MBs 1; SMB ]))
    stdout: |
      bit byte rate share

  - id: cases-named-as-members-of-a-host
    title: Cases may have names that a back end's own classes and objects use
    requirement: unions.distinct-cases
    source: |
      type Word = Object | Array of int | Symbol | Prototype | Constructor of string | Name | Length | Cases
      let read = function Object -> "o" | Array n -> string n | Constructor text -> text | Name -> "n" | Length -> "l" | _ -> "-"
      System.Console.WriteLine(String.concat "" (List.map read [ Object; Array 1; Symbol; Constructor "c"; Name; Length; Prototype; Cases ]))
    stdout: |
      o1-cnl--

  - id: members-named-as-parts-of-a-representation
    title: Members may have lower-case names that a back end might use for a union's own parts
    requirement: unions.members
    source: |
      type Token =
          | Word of string
          | Stop
          member _.tag = "t"
          member _.fields = "f"
          member _.name = "n"
          static member cases = "c"
      let token = Word "w"
      System.Console.WriteLine(token.tag + token.fields + token.name + Token.cases + (match token with Word text -> text | Stop -> "stop"))
    stdout: |
      tfncw

  - id: unions-of-one-name-and-two-arities
    title: Two unions may share a name when they differ in their number of type parameters
    requirement: unions.generic-and-recursive
    source: |
      type Reply = Done | Failed
      type Reply<'T> = Done of 'T | Pending
      let plain = function Reply.Failed -> "failed" | _ -> "done"
      let full = function Done text -> text | Pending -> "pending"
      System.Console.WriteLine(plain Failed + " " + full (Done "text") + " " + full Pending)
    stdout: |
      failed text pending

  - id: function-hides-a-case
    title: On request, a function with the name of a case is warned of
    requirement: unions.shadowed-case
    links: [https://github.com/dotnet/fsharp/pull/16064]
    flags: [--warnon:3582]
    source: |
      type Id = Id of int
      let run () =
          let Id number = 7 //~ warning FS3582
          0

  - id: pattern-hides-no-case
    title: A case pattern in parentheses, or a function named as a qualified case, is not warned of
    requirement: unions.shadowed-case
    flags: [--warnon:3582]
    absent: [FS3582]
    source: |
      type Id = Id of int
      [<RequireQualifiedAccess>]
      type Key = Cut of int
      let run () =
          let (Id number) = Id 7
          let Cut depth = depth + 1
          Cut number
