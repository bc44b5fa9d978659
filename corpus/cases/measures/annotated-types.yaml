title: Other types that are given a unit parameter
cases:
  - id: tagged-string
    title: A string with a unit is the plain string at run time, and is equated and ordered as one
    requirement: measures.annotated-types
    source: |
      [<MeasureAnnotatedAbbreviation>] type string<[<Measure>] 'u> = string
      [<Measure>] type sku
      let tag (text: string) : string<'u> = unbox text
      let names: string<sku> list = [ tag "b"; tag "B"; tag "a" ]
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (names.Head = tag "b")
      let say (text: string) = System.Console.WriteLine text
      say (names |> List.sort |> List.map unbox<string> |> String.concat " ")
    stdout: |
      true
      B a b

  - id: tagged-struct-as-a-key
    title: A Guid and a date with a unit are keys by value
    requirement: measures.annotated-types
    source: |
      open System
      [<MeasureAnnotatedAbbreviation>] type Guid<[<Measure>] 'u> = Guid
      [<MeasureAnnotatedAbbreviation>] type DateTime<[<Measure>] 'u> = DateTime
      [<Measure>] type order
      let id (): Guid<order> = unbox (Guid.Parse "00000000-0000-0000-0000-000000000007")
      let day n : DateTime<order> = unbox (DateTime(2020, 1, n))
      let print (n: int) = System.Console.WriteLine(string n)
      print (Map [ (id (), day 1), 7 ]).[(id (), day 1)]
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (day 1 = day 1)
      show (day 2 < day 10)
    stdout: |
      7
      true
      true

  - id: tags-are-told-apart
    title: Strings with different units are of different types
    requirement: measures.annotated-types
    source: |
      [<MeasureAnnotatedAbbreviation>] type string<[<Measure>] 'u> = string
      [<Measure>] type sku
      [<Measure>] type email
      let mix (code: string<sku>) : string<email> = code //~ error FS0001

  - id: nullable-tagged-string
    title: A string with a unit can be made nullable
    requirement: measures.annotated-types
    language: ">=9.0"
    links: [https://github.com/dotnet/fsharp/issues/19657]
    flags: [--checknulls+]
    source: |
      [<MeasureAnnotatedAbbreviation>] type string<[<Measure>] 'u> = string
      [<Measure>] type sku
      let known (code: string<sku> | null) = match code with null -> false | _ -> true
      let show yes = System.Console.WriteLine(if yes then "true" else "false")
      show (known null)
    stdout: |
      false
