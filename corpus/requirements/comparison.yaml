requirements:
  - id: comparison.structural-equality
    level: must
    text: Two values of a structural type are equal exactly when their cases and all their fields are.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#behavior-of-the-generated-objectequals-implementation
  - id: comparison.structural-order
    level: must
    text: Structural types order by case index, then by their fields in declared order.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#behavior-of-the-generated-compareto-implementations
  - id: comparison.first-difference-decides
    level: must
    text: Generated equality and comparison visit fields in declared order, and stop at the first that differs.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#behavior-of-the-generated-objectequals-implementation
  - id: comparison.generated-interfaces
    level: must
    text: A structural type overrides Equals and GetHashCode, and implements the equality and comparison interfaces that it qualifies for.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#equality-hashing-and-comparison
    rejects: true
  - id: comparison.typed-interfaces
    level: must
    text: A structural type also implements IEquatable and IComparable of its own type.
    basis: Relied on from the reference compiler
  - id: comparison.equals-other-type
    level: must
    text: A generated Equals answers false for null and for a value of another type.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#behavior-of-the-generated-objectequals-implementation
  - id: comparison.compareto-null
    level: must
    text: The generated CompareTo of a reference type is positive for null.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#behavior-of-the-generated-compareto-implementations
  - id: comparison.hash-agrees-with-equality
    level: must
    text: Equal values have equal hashes.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#equality-hashing-and-comparison
  - id: comparison.hash-combines-fields
    level: should
    text: A generated hash draws on every field, so values that differ in just one do not all collide.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#behavior-of-the-generated-gethashcode-implementations
  - id: comparison.order-laws
    level: must
    text: The order within one type is total, and the relational operators, min and max agree with compare.
    basis: Relied on from FSharp.Core
  - id: comparison.operands-of-one-type
    level: must
    text: The equality and comparison operators take two operands of one type, and evaluate each once, left first.
    basis: Relied on from the reference compiler
    rejects: true
  - id: comparison.primitives
    level: must
    text: Numbers order by value over their whole range, characters by code, and false before true.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#pseudocode-for-fsharpcoreoperatorscompare
  - id: comparison.strings
    level: must
    text: Strings are equal and ordered by their UTF-16 code units, whatever the culture.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#pseudocode-for-fsharpcoreoperatorscompare
  - id: comparison.enums
    level: must
    text: An enum is equal, hashed and ordered as its underlying number.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#equality-hashing-and-comparison
  - id: comparison.float-equality
    level: must
    text: Equality of floats follows IEEE 754 at any depth, so NaN equals nothing and the two zeros are equal.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#pseudo-code-for-fsharpcoreoperators
  - id: comparison.nan-operators
    level: must
    text: A relational operator is false when its answer rests on a NaN, and min and max of floats pass a NaN on.
    basis: Relied on from FSharp.Core
  - id: comparison.nan-order
    level: must
    text: compare treats NaN as equal to itself and below every other float, and Equals treats it as equal to itself.
    basis: Relied on from FSharp.Core
  - id: comparison.null
    level: must
    text: Null equals only null, and is below every other value.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#pseudocode-for-fsharpcoreoperatorscompare
  - id: comparison.unrelated-primitives
    level: must
    text: Comparing boxed primitives of different types throws the ArgumentException of their own CompareTo.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#pseudocode-for-fsharpcoreoperatorscompare
  - id: comparison.not-comparable-at-run-time
    level: must
    text: Generic comparison of objects that do not implement IComparable throws ArgumentException.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#pseudocode-for-fsharpcoreoperatorscompare
  - id: comparison.tuples
    level: must
    text: Tuples and struct tuples are equal and ordered element by element, from the left.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#equality-hashing-and-comparison
  - id: comparison.lists
    level: must
    text: Lists are equal element by element and ordered lexicographically, whatever their length.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#equality-hashing-and-comparison
  - id: comparison.library-unions
    level: must
    text: Options, value options, results and choices are equal and ordered as the unions that they are.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#equality-hashing-and-comparison
  - id: comparison.arrays
    level: must
    text: Arrays are equal by shape and elements, and ordered by length before elements.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#pseudocode-for-fsharpcoreoperatorscompare
  - id: comparison.sets-and-maps
    level: must
    text: Sets and maps are equal by content, and ordered lexicographically by their ascending entries.
    basis: Relied on from FSharp.Core
  - id: comparison.ref-cells
    level: must
    text: Reference cells are equal, hashed and ordered by their current contents.
    basis: Relied on from FSharp.Core
  - id: comparison.anonymous-records
    level: must
    text: Anonymous records are structural, with their fields in order of name.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-4.6/FS-1030-anonymous-records.md#equality-and-comparison
    rejects: true
  - id: comparison.exceptions
    level: must
    text: An F# exception has structural equality and hashing, and no comparison.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#equality-hashing-and-comparison
    rejects: true
  - id: comparison.reference-types
    level: must
    text: A class or an interface value is equal only to itself unless it overrides Equals, also inside a structural value.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#pseudo-code-for-fsharpcoreoperators
  - id: comparison.system-types
    level: must
    text: A .NET type such as DateTime or Guid is compared by its own Equals and CompareTo.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#pseudocode-for-fsharpcoreoperatorscompare
  - id: comparison.physical-equality
    level: must
    text: PhysicalEquality tells equal values apart by identity, and takes reference types only.
    basis: Documented by FSharp.Core
    rejects: true
  - id: comparison.equality-constraint
    level: must
    text: A type meets the equality constraint unless an attribute or one of its fields rules it out.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#equality-attributes
    rejects: true
  - id: comparison.comparison-constraint
    level: must
    text: A type meets the comparison constraint when it is structural, an array or an IComparable, unless an attribute or one of its fields rules it out.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/types-and-type-constraints.md#equality-and-comparison-constraints
    rejects: true
  - id: comparison.conditional-constraints
    level: must
    text: A generic type meets a constraint only when the type arguments that it depends on do.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/types-and-type-constraints.md#equality-and-comparison-constraints
    rejects: true
  - id: comparison.generic-constraints
    level: must
    text: Generic code that equates or compares values carries the constraint, inferred or declared, to its callers.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/types-and-type-constraints.md#equality-and-comparison-constraints
    rejects: true
  - id: comparison.constraints-on-methods
    level: must
    text: Equals, GetHashCode and a Dictionary made without a comparer need the equality constraint, while sorting methods of .NET need no constraint.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/inference-procedures.md#additional-constraints-on-cli-methods
    rejects: true
  - id: comparison.reference-equality-attribute
    level: must
    text: ReferenceEquality makes a record or union that is not a struct equal only to itself.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#equality-attributes
    rejects: true
  - id: comparison.structural-attributes
    level: must
    text: StructuralEquality and StructuralComparison need a structural type whose fields all meet the constraint.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#comparison-attributes
    rejects: true
  - id: comparison.custom-equality
    level: must
    text: A structural type supplies its own Equals exactly when it has CustomEquality, and all generic equality then uses it.
    basis: Specification, Equality Attributes; that an override needs the attribute is relied on from the reference compiler
    rejects: true
  - id: comparison.custom-comparison
    level: must
    text: A structural type supplies its own CompareTo exactly when it has CustomComparison, and all generic comparison uses the CompareTo that a type supplies.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#comparison-attributes
    rejects: true
  - id: comparison.attribute-combinations
    level: must
    text: The equality and comparison attributes go together only in the listed combinations.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#comparison-attributes
    rejects: true
  - id: comparison.collections
    level: must
    text: Sorting, sets, maps and dictionaries treat their keys by structural order and equality.
    basis: Relied on from FSharp.Core
  - id: comparison.nullable-keys
    level: should
    text: The functions that group by a key take an empty Nullable as they take None.
    basis: The specification is silent; FSharp.Core takes every other key that is null
  - id: comparison.stable-sorting
    level: must
    text: Sorting a list or a sequence keeps equal elements in their original order.
    basis: Documented by FSharp.Core
  - id: comparison.extremes
    level: should
    text: Among elements with equal keys, minBy and maxBy take the first.
    basis: https://github.com/dotnet/fsharp/issues/19129
  - id: comparison.default-comparers
    level: must
    text: EqualityComparer.Default and Comparer.Default use the Equals, GetHashCode and CompareTo of a type, the typed ones first.
    basis: Relied on from .NET
  - id: comparison.given-comparers
    level: must
    text: A collection that is given a comparer matches and orders its items by that alone.
    basis: Relied on from FSharp.Core and .NET
  - id: comparison.library-comparers
    level: should
    text: The Unchecked functions and the structural comparers of FSharp.Core answer as the operators do, and the former need no constraint.
    basis: The specification is silent; documented by FSharp.Core
  - id: comparison.non-structural
    level: should
    text: The operators of NonStructuralComparison call the static operators of a type, and need it to have them.
    basis: Documented by FSharp.Core
    rejects: true
  - id: comparison.equals-method
    level: must
    text: A call of Equals or GetHashCode runs the method that overloading and overriding choose, whatever its argument.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#evaluating-method-applications
  - id: comparison.hidden-representation
    level: must
    text: A type keeps its equality, hash and order wherever it can be named, whatever hides its fields or cases.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#equality-hashing-and-comparison
    rejects: true
  - id: comparison.signatures
    level: must
    text: A signature states the equality and comparison constraints of its values and types, and later files are held to them.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/namespace-and-module-signatures.md#signature-conformance
    rejects: true
  - id: comparison.nullable-fields
    level: must
    text: Null in a nullable field or operand equals only null, is below every other value, and has a hash.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#pseudo-code-for-fsharpcoreoperators
  - id: comparison.nullness-warnings
    level: must
    text: With nullness checked, equality and comparison get a warning exactly where null meets a type that does not allow it.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1060-nullable-reference-types.md
    rejects: true
  - id: comparison.nullable-interfaces
    level: should
    text: With nullness checked, a type that is IEquatable of its nullable form is also IEquatable of itself.
    basis: https://github.com/dotnet/fsharp/issues/18759
  - id: comparison.consistency-warnings
    level: should
    text: Overrides, interfaces, attributes and operators for equality that do not go together are reported, and a class with only IComparable is equated by it.
    basis: Diagnosed by the reference compiler
    rejects: true
  - id: comparison.opt-in-warnings
    level: should
    text: The warnings about an inferred lack of equality or order, and about equality at obj or unit, are given only when asked for.
    basis: Diagnosed by the reference compiler
    rejects: true
  - id: comparison.queries
    level: should
    text: Equality and comparison are structural in a query and in an evaluated quotation.
    basis: https://github.com/dotnet/fsharp/issues/7885
    portable: false
  - id: comparison.interface-keys
    level: must
    text: A value behind an interface keeps the equality and order of its own type.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#pseudocode-for-fsharpcoreoperatorscompare
  - id: comparison.different-types
    level: must
    text: A generated CompareTo throws InvalidCastException for a value of another type, unless a claimed proposal replaces that.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#behavior-of-the-generated-compareto-implementations
  - id: comparison.compareto-type-check
    level: must
    text: Under compareto-type-check, a generated CompareTo throws ArgumentException for a value of another type.
    basis: https://github.com/dotnet/fsharp/issues/5380
  - id: comparison.cross-type-total-order
    level: must
    text: Under cross-type-total-order, records and unions of different types compare in a lawful total order.
    basis: https://github.com/dotnet/fsharp/issues/5380
    rejects: true
  - id: comparison.interface-comparison-warning
    level: must
    text: Under interface-comparison-warning, instantiating a comparison constraint at an interface type gets a warning.
    basis: https://github.com/dotnet/fsharp/issues/5380
    rejects: true
