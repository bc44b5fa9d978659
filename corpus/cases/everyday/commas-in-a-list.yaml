title: The remark on commas in a list
cases:
  - id: one-tuple-of-cases
    title: From F# 11 a list whose only item is a tuple without parentheses is remarked on
    requirement: everyday.commas-in-a-list
    language: ">=11.0"
    links: [https://github.com/dotnet/fsharp/pull/19398]
    source: |
      type Pet = Cat | Dog
      let pets = [ Cat, Dog ] //~ info FS3886

  - id: tuple-in-parentheses
    title: A list of one tuple in parentheses, or of several tuples, is not remarked on
    requirement: everyday.commas-in-a-list
    links: [https://github.com/dotnet/fsharp/pull/19398]
    absent: [FS3886]
    source: |
      type Pet = Cat | Dog
      let pair = [ (Cat, Dog) ]
      let pairs = [ Cat, Dog; Dog, Cat ]
