title: Accessibility of cases
cases:
  - id: private-cases-inside-the-module
    title: Private cases serve the whole of their module, and the type travels beyond it
    requirement: unions.private-cases
    source: |
      module Stock =
          type Count = private Zero | Units of int
          let make n = if n > 0 then Units n else Zero
          let read count = match count with Zero -> 0 | Units n -> n
      let count: Stock.Count = Stock.make -4
      printfn "%d %d" (Stock.read count) (Stock.read (Stock.make 4))
    stdout: |
      0 4

  - id: private-case-as-constructor
    title: A private case cannot build a value outside its module
    requirement: unions.private-cases
    source: |
      module Stock =
          type Count = private Zero | Units of int
      let count = Stock.Units 4 //~ error FS1093

  - id: private-case-as-pattern
    title: A private case cannot be matched outside its module
    requirement: unions.private-cases
    source: |
      module Stock =
          type Count = private Units of int
      let read (Stock.Units n) = n //~ error FS1093

  - id: private-cases-keep-equality
    title: Values with private cases can still be compared outside the module
    requirement: unions.private-cases
    source: |
      module Stock =
          type Count = private Zero | Units of int
          let make n = if n > 0 then Units n else Zero
      printfn "%b %b" (Stock.make 0 = Stock.make -1) (Stock.make 0 < Stock.make 1)
    stdout: |
      true true

  - id: modifier-on-one-case
    title: One case cannot have an accessibility of its own
    requirement: unions.private-cases
    source: |
      type Count =
          | Zero
          | private Units of int //~ error FS0572

  - id: field-less-accessible-than-its-case
    title: A public case may not hold a private type
    requirement: unions.private-cases
    source: |
      module Stock =
          type private Shelf = { Row: int }
          type Place = Stored of Shelf | Sold //~ error FS0410

  - id: is-property-inside-the-module
    title: The Is properties of private cases can be read by members and by the module
    requirement: unions.is-visibility
    language: ">=9.0"
    source: |
      module Stock =
          type Count =
              private
              | Zero
              | Units of int
              member count.Empty = count.IsZero
          let some = Units 1
          let filled (count: Count) = count.IsUnits
      printfn "%b %b" Stock.some.Empty (Stock.filled Stock.some)
    stdout: |
      false true

  - id: is-property-outside-the-module
    title: The Is properties of private cases cannot be read outside the module
    requirement: unions.is-visibility
    language: ">=9.0"
    source: |
      module Stock =
          type Count = private Zero | Units of int
          let some = Units 1
      let empty = Stock.some.IsZero //~ error FS0491

  - id: is-property-through-a-constraint
    title: A member constraint does not reach the Is property of a private case
    requirement: unions.is-visibility
    language: ">=9.0"
    source: |
      module Stock =
          type Count = private Zero | Units of int
          let some = Units 1
      let inline isZero (value: ^T) = (^T: (member IsZero: bool) value)
      let empty = isZero Stock.some //~ error FS0001

  - id: is-property-of-internal-cases
    title: The Is properties of internal cases can be read anywhere in the assembly
    requirement: unions.is-visibility
    language: ">=9.0"
    source: |
      module Stock =
          type Count = internal Zero | Units of int
      let internal count = Stock.Units 1
      printfn "%b %b" count.IsZero count.IsUnits
    stdout: |
      false true
