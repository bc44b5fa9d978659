title: The proposed Measure module, in other declarations and across boundaries
cases:
  - id: by-its-full-name
    title: The module is in FSharp.Core, under both spellings of that namespace
    requirement: measures.module-functions
    proposal: measure-module
    source: |
      [<Measure>] type m
      let x: int<m> = FSharp.Core.Measure.tag 1
      let y: int = Microsoft.FSharp.Core.Measure.untag 2<m>
      let z: int<m> = global.Microsoft.FSharp.Core.Measure.retag 3<m^2>
      printfn "%d %d %d" x y z
    stdout: |
      1 2 3

  - id: module-abbreviation
    title: The module can be given a shorter name
    requirement: measures.module-functions
    proposal: measure-module
    source: |
      module M = Measure
      [<Measure>] type m
      let x: int<m> = M.tag 4
      printfn "%d" (M.untag x)
    stdout: |
      4

  - id: cannot-be-opened
    title: The module cannot be opened
    requirement: measures.module-checks
    proposal: measure-module
    source: |
      [<Measure>] type m
      let right: int<m> = Measure.tag 1
      open Measure //~ error FS0892

  - id: beside-a-module-of-that-name
    title: A module of the program's own with that name adds to it, and its functions come first
    requirement: measures.module-functions
    proposal: measure-module
    source: |
      module Measure =
          let twice (n: int) = 2 * n
          let untag (text: string) = text.Length
      [<Measure>] type m
      let x: int<m> = Measure.tag (Measure.twice (Measure.untag "abc"))
      printfn "%d" x
    stdout: |
      6

  - id: unit-from-its-place
    title: The unit may come from a field, a case, a parameter or a result
    requirement: measures.module-functions
    proposal: measure-module
    source: |
      [<Measure>] type m
      type Plot = { Width: int<m> }
      type Step = Step of int<m>
      let double (length: int<m>) = length * 2
      let origin () : int<m> = Measure.tag 0
      let plot = { Width = Measure.tag 3 }
      let (Step step) = Step (Measure.tag 4)
      printfn "%d %d %d %d" plot.Width step (double (Measure.tag 5)) (origin ())
    stdout: |
      3 4 10 0

  - id: abbreviations
    title: Abbreviations of a primitive and of a unit are seen through
    requirement: measures.module-functions
    proposal: measure-module
    source: |
      [<Measure>] type m
      [<Measure>] type area = m^2
      type Count = int
      type Floor = float<area>
      let count: Count = Measure.untag 3<area>
      let floor: Floor = Measure.tag 2.5
      printfn "%d %b" count (floor = 2.5<m m>)
    stdout: |
      3 true

  - id: as-values
    title: The functions can be bound, passed and composed
    requirement: measures.module-functions
    proposal: measure-module
    source: |
      [<Measure>] type m
      [<Measure>] type s
      let tag: int -> int<m> = Measure.tag
      let retag: int<m> -> int<s> = Measure.retag
      let untag: int<s> -> int = Measure.untag
      let halve: int<m> -> int<s> = Measure.map (fun (n: int) -> n / 2)
      printfn "%d %d" ((tag >> retag >> untag) 7) (halve 8<m>)
    stdout: |
      7 4

  - id: in-a-generic-type
    title: The members of a type that is generic in a unit can use them
    requirement: measures.module-functions
    proposal: measure-module
    source: |
      [<Measure>] type m
      [<Measure>] type s
      type Gauge<[<Measure>] 'u>(reading: int) =
          let value: int<'u> = Measure.tag reading
          member _.Value = value
          member _.Plain: int = Measure.untag value
          member _.As<[<Measure>] 'v>() : int<'v> = Measure.retag value
      let gauge = Gauge<m> 6
      printfn "%b %d %b" (gauge.Value = 6<m>) gauge.Plain (gauge.As<s>() = 6<s>)
    stdout: |
      true 6 true

  - id: inline-over-any-primitive
    title: An inline function that calls untag works for each primitive
    requirement: measures.module-functions
    proposal: measure-module
    source: |
      [<Measure>] type m
      let inline plain value = Measure.untag value
      let whole: int = plain 3<m>
      let long: int64 = plain 4L<m>
      printfn "%d %d" whole long
    stdout: |
      3 4

  - id: in-a-recursive-module
    title: They work with a unit that a recursive module defines further down
    requirement: measures.module-functions
    proposal: measure-module
    source: |
      module rec Track =
          let lap () : int<m> = Measure.tag 400
          [<Measure>] type m
      printfn "%d" (Measure.untag (Track.lap ()))
    stdout: |
      400

  - id: in-computation-expressions
    title: They work in a sequence, an async and a guard
    requirement: measures.module-functions
    proposal: measure-module
    source: |
      [<Measure>] type m
      let lengths: seq<int<m>> = seq { for n in 1 .. 3 -> (Measure.tag n: int<m>) }
      let kind = match 5<m> with length when Measure.untag length > 4 -> "long" | _ -> "short"
      let report = async { let! length = async { return 2<m> } in printfn "%d" (Measure.untag length) }
      printfn "%d %s" (Seq.sum lengths) kind
      Async.StartImmediate report
    stdout: |
      6 long
      2

  - id: arguments-run-once-in-order
    title: Each argument is evaluated once, and map's function before its number
    requirement: measures.module-map
    proposal: measure-module
    source: |
      [<Measure>] type m
      let note (text: string) (value: 'T) = printfn "%s" text; value
      let tagged: int<m> = Measure.tag (note "tag" 1)
      let mapped: int<m> = Measure.map (note "function" (fun (n: int) -> n + 1)) (note "number" tagged)
      printfn "%d" (Measure.untag (note "untag" mapped))
    stdout: |
      tag
      function
      number
      untag
      2

  - id: special-numbers-are-kept
    title: NaN, the sign of zero and the scale of a decimal are kept
    requirement: measures.module-functions
    proposal: measure-module
    source: |
      [<Measure>] type m
      [<Measure>] type s
      let trip (x: float) : float = Measure.untag (Measure.retag (Measure.tag x: float<m>): float<s>)
      let price: decimal = Measure.untag (Measure.tag 1.50m: decimal<m>)
      printfn "%b %b %s" (System.Double.IsNaN(trip nan)) (1.0 / trip -0.0 < 0.0) (string price)
    stdout: |
      true true 1.50

  - id: no-overflow-when-checked
    title: Checked arithmetic does not make them overflow
    requirement: measures.module-functions
    proposal: measure-module
    flags: [--checked+]
    source: |
      [<Measure>] type m
      let large: uint64<m> = Measure.tag System.UInt64.MaxValue
      let small: int<m> = Measure.retag -2147483648<m^2>
      printfn "%d %d" (Measure.untag large) (Measure.untag small)
    stdout: |
      18446744073709551615 -2147483648

  - id: behind-a-signature
    title: An implementation can tag at the unit variable of its signature
    requirement: measures.module-functions
    proposal: measure-module
    files:
      Scale.fsi: |
        module Scale
        [<Measure>] type kg
        val attach: int -> int<'u>
        val sack: int<kg>
      Scale.fs: |
        module Scale
        [<Measure>] type kg
        let attach (n: int) : int<'u> = Measure.tag n
        let sack: int<kg> = attach 25
    source: |
      printfn "%d" (Measure.untag (Scale.sack + Scale.attach 5))
    stdout: |
      30

  - id: from-a-library
    title: A library's units work with them, and so do its inline functions that call them
    requirement: measures.module-functions
    proposal: measure-module
    library:
      Scale.fs: |
        module Scale
        [<Measure>] type kg
        let inline weigh (n: float) : float<kg> = Measure.tag n
        let inline plain value = Measure.untag value
    source: |
      let grams: int = Scale.plain 7<Scale.kg>
      let whole: int<Scale.kg> = Measure.map (fun (x: float) -> int x) (Scale.weigh 2.5)
      printfn "%d %d" grams whole
    stdout: |
      7 2
