title: Faults that the generators found
cases:
  - id: structural-comparers-take-null
    title: The structural comparers of a nullable record take null, as the operators do
    requirement: comparison.library-comparers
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

  - id: nullable-against-a-literal
    title: A value of a nullable type equals a literal with the same contents
    requirement: comparison.null
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      type Point = { X: int }
      let isOrigin (point: Point | null) = point = { X = 0 }
      printfn "%b %b %b" (isOrigin { X = 0 }) (isOrigin { X = 1 }) (isOrigin null)
    stdout: |
      true false false

  - id: nullable-set-without-the-flag
    title: A nullable set that is null is unequal to a set, also where nulls are not checked
    requirement: comparison.null
    language: ">=9.0"
    source: |
      let same (a: Set<int> | null) (b: Set<int> | null) = a = b
      printfn "%b" (same null (set [ 1 ]))
    stdout: |
      false

  - id: empty-nullable-as-a-key
    title: A Nullable with no value is a key like any other, as None is
    requirement: comparison.nullable-keys
    source: |
      let keys = [ System.Nullable(); System.Nullable 1; System.Nullable() ]
      for _, count in List.countBy id keys do printfn "%d" count
      printfn "%d" (List.groupBy id keys).Length
    stdout: |
      2
      1
      2

  - id: equality-inlined-across-a-signature
    title: An inline function of a library with a signature may call GenericEqualityER on its own record
    requirement: comparison.hidden-representation
    library:
      Points.fsi: |
        module Points
        type Point = { X: int }
        val inline same: Point -> Point -> bool
      Points.fs: |
        module Points
        type Point = { X: int }
        let inline same (a: Point) (b: Point) = LanguagePrimitives.GenericEqualityER a b
    source: |
      open Points
      printfn "%b" (same { X = 1 } { X = 1 })
    stdout: |
      true

  - id: fast-comparer-takes-null
    title: FastGenericComparer of a nullable union takes null, as compare does
    requirement: comparison.library-comparers
    language: ">=9.0"
    flags: [--checknulls+]
    source: |
      type Tag = Only
      let tags: (Tag | null) list = [ null; Only ]
      for tag in tags do
          printfn "%d" (LanguagePrimitives.FastGenericComparer<Tag | null>.Compare(tag, tag))
    stdout: |
      0
      0
