title: One name in two parameters
cases:
  - id: under-as-and-in-a-later-parameter
    title: A name inside an as pattern cannot be a later parameter too
    requirement: patterns.distinct-parameters
    links:
      - https://github.com/dotnet/fsharp/issues/11873
      - https://github.com/dotnet/fsharp/pull/18984
    source: |
      let area (width, height as size) width = 0 //~ error FS0038

  - id: under-as-in-a-lambda
    title: A lambda cannot repeat a name that an as pattern of an earlier argument holds
    requirement: patterns.distinct-parameters
    links: [https://github.com/dotnet/fsharp/issues/11873]
    source: |
      let area = fun (width, height as size) height -> 0 //~ error FS0038

  - id: under-a-case-and-in-a-later-parameter
    title: A name inside a case pattern cannot be a later parameter too
    requirement: patterns.distinct-parameters
    links: [https://github.com/dotnet/fsharp/pull/18984]
    source: |
      type Id = Id of int
      let same (Id number) number = true //~ error FS0038

  - id: in-a-record-and-a-later-parameter-of-a-member
    title: A curried member cannot repeat a name that a record pattern holds
    requirement: patterns.distinct-parameters
    links: [https://github.com/dotnet/fsharp/pull/18984]
    source: |
      type Size = { Width: int }
      type Shelf() =
          member _.Fits { Width = width } width = true //~ error FS0038

  - id: in-the-second-and-third-parameters
    title: A name cannot be repeated among the parameters after the first either
    requirement: patterns.distinct-parameters
    links: [https://github.com/dotnet/fsharp/issues/11873]
    source: |
      let area scale (width, height as size) width = 0 //~ error FS0038

  - id: in-an-inner-lambda
    title: A lambda in the body may reuse the name of a parameter, and hides it
    requirement: patterns.distinct-parameters
    source: |
      let area (width, height as size) = fun width -> width * height + fst size
      System.Console.WriteLine(string (area (2, 3) 10))
    stdout: |
      32
