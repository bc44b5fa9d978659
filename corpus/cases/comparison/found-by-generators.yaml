title: Faults that the generators found
cases:
  - id: structural-comparers-take-null
    title: The structural comparers of a nullable record take null, as the operators do
    requirement: comparison.null
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      type Tag = { Id: int }
      let tags: (Tag | null) list = [ null; { Id = 1 }; null ]
      printfn "%d" (sign (ComparisonIdentity.Structural.Compare(tags[0], tags[1])))
      printfn "%d" (System.Collections.Generic.HashSet<Tag | null>(tags, HashIdentity.Structural).Count)
    stdout: |
      -1
      2

  - id: unequal-on-a-nullable-type
    title: Inequality of a nullable type is the opposite of its equality
    requirement: comparison.null
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      let differ (a: string | null) (b: string | null) = a <> b
      printfn "%b %b %b" (differ "a" "a") (differ "a" "b") (differ null "a")
    stdout: |
      false true true

  - id: nullable-set-without-the-flag
    title: A nullable set that is null is unequal to a set, also where nulls are not checked
    requirement: comparison.null
    language: ">=9.0"
    source: |
      let same (a: Set<int> | null) (b: Set<int> | null) = a = b
      printfn "%b" (same null (set [ 1 ]))
    stdout: |
      false
