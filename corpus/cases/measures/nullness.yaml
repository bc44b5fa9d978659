title: Units under nullness checking
cases:
  - id: to-string-is-not-nullable
    title: ToString of a number with a unit is a string that cannot be null
    requirement: measures.nullness
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/17539]
    flags: [--checknulls+]
    absent: [FS3261]
    source: |
      [<Measure>] type g
      let digits (mass: int<g>) = mass.ToString().Length
      let text (mass: decimal<'u>) : string = mass.ToString()
      let print (n: int) = System.Console.WriteLine(string n)
      print (digits 250<g>)
    stdout: |
      3

  - id: to-string-gives-the-number
    title: With nullness checked, ToString of a local, a field and an item with a unit gives the number
    requirement: measures.erased-values
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/19435]
    flags: [--checknulls+]
    source: |
      [<Measure>] type g
      type Parcel = { Mass: int64<g> }
      let describe (mass: int<g>) (parcel: Parcel) (masses: byte<g>[]) =
          let mutable twice = mass * 2
          twice <- twice + 1<g>
          mass.ToString() + " " + twice.ToString() + " " + parcel.Mass.ToString() + " " + masses[0].ToString()
      let say (text: string) = System.Console.WriteLine text
      say (describe 21<g> { Mass = 7L<g> } [| 9uy<g> |])
    stdout: |
      21 43 7 9

  - id: number-cannot-be-nullable
    title: A number with a unit is a value type, and so cannot be made nullable
    requirement: measures.nullness
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      [<Measure>] type g
      let keep (mass: float<g> | null) = mass //~ error FS3260
