# Known failures of the compiler in the .NET 10 SDK. Each leads to a row of docs/findings/fsharp.md.
# Versions are ruled out one by one, so that an entry also holds for toolchains/dotnet-build.yaml, whose version is that of the SDK.
format: 1
edition: 2
known:
  - id: patterns/active-in-context/generic-value-in-a-let
    reason: &generic-value-in-a-let A let that applies an active pattern to a generic value gives an internal error.
    links: [https://github.com/dotnet/fsharp/issues/16856]
    versions: <43.13
    mismatches:
      - { kind: crash, message: Unexpected generalized type variables }
  - id: patterns/active-in-context/generic-value-in-a-let
    reason: *generic-value-in-a-let
    links: [https://github.com/dotnet/fsharp/issues/16856]
    versions: ">=43.13.404, <43.13.405"
    mismatches:
      - { kind: crash, message: Unexpected generalized type variables }

  - id: patterns/bindings/private-type-in-a-tuple
    reason: A module-level tuple binding with a private part gets a false FS0410.
    links: [https://github.com/dotnet/fsharp/issues/4161]
    versions: <43.13
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0410, line: 4 }

  - id: patterns/boundaries/internal-exception-through-small-functions
    reason: The optimiser inlines the constructor of an internal exception into another assembly, which cannot call it.
    links: [https://github.com/fscheck/FsCheck/issues/549]
    optimize: "on"
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: MethodAccessException }

  - id: patterns/combinators/fields-of-two-cases-under-and
    reason: &conjunction-tests-again >-
      The right side of an & pattern ignores what the left side tested, which gives wrong warnings or an internal error.
    links: [https://github.com/dotnet/fsharp/issues/18118]
    profile: [full, portable]
    mismatches:
      - { kind: crash, message: these matches should never be needed }
  - id: generated/patterns/first-matching-rule
    reason: *conjunction-tests-again
    links: [https://github.com/dotnet/fsharp/issues/18118]
    features: [fields-of-two-cases]
    case: patterns/combinators/fields-of-two-cases-under-and
    profile: [full, portable]
    mismatches:
      - { kind: crash, message: these matches should never be needed }

  - id: patterns/combinators/one-array-on-both-sides-of-and
    reason: *conjunction-tests-again
    links: [https://github.com/dotnet/fsharp/issues/18118]
    mismatches:
      - { kind: crash, message: failure during counter example generation }
  - id: generated/patterns/incomplete-match
    reason: *conjunction-tests-again
    links: [https://github.com/dotnet/fsharp/issues/18118]
    features: [array-twice]
    case: patterns/combinators/one-array-on-both-sides-of-and
    mismatches:
      - { kind: crash, message: failure during counter example generation }

  - id: patterns/constants/uint32-across-the-sign-bit
    reason: &uint32-across-the-sign-bit >-
      A match on both 2147483647u and 2147483648u gives an internal error in the code generator.
    profile: [full, portable]
    mismatches:
      - { kind: crash, message: non-dense integer matches }
  - id: generated/patterns/first-matching-rule
    reason: *uint32-across-the-sign-bit
    features: [across-the-sign-bit]
    case: patterns/constants/uint32-across-the-sign-bit
    profile: [full, portable]
    mismatches:
      - { kind: crash, message: non-dense integer matches }

  - id: patterns/growth/many-partial-alternatives-under-one-guard
    reason: Compile time doubles with each partial active pattern among the alternatives of a guarded rule.
    links: [https://github.com/dotnet/fsharp/issues/18425]
    versions: <43.13
    mismatches:
      - { kind: timeout }

  - id: patterns/known-faults/contradictory-and-pattern
    reason: *conjunction-tests-again
    links: [https://github.com/dotnet/fsharp/issues/18118]
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 3 }
  - id: generated/patterns/unreachable-rule-active
    reason: *conjunction-tests-again
    links: [https://github.com/dotnet/fsharp/issues/18118]
    features: [contradictory-and]
    case: patterns/known-faults/contradictory-and-pattern
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, observations: [contradictory-and] }

  - id: patterns/known-faults/guarded-or-keeps-unreachable-rules
    reason: &unreachable-check-is-off >-
      A guarded or-pattern, or a partial active pattern before another test, turns FS0026 off for the whole match.
    links: [https://github.com/dotnet/fsharp/issues/7177]
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 4 }
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 5 }
  - id: generated/patterns/unreachable-rule
    reason: *unreachable-check-is-off
    links: [https://github.com/dotnet/fsharp/issues/7177]
    features: [guarded-or]
    case: patterns/known-faults/guarded-or-keeps-unreachable-rules
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, observations: [guarded-or] }

  - id: patterns/known-faults/partial-active-pattern-keeps-unreachable-rules
    reason: *unreachable-check-is-off
    links: [https://github.com/dotnet/fsharp/issues/7177]
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 6 }
  - id: generated/patterns/unreachable-rule-active
    reason: *unreachable-check-is-off
    links: [https://github.com/dotnet/fsharp/issues/7177]
    features: [partial-before-test]
    case: patterns/known-faults/partial-active-pattern-keeps-unreachable-rules
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, observations: [partial-before-test] }

  - id: patterns/known-faults/repeated-test-in-and-pattern
    reason: *conjunction-tests-again
    links: [https://github.com/dotnet/fsharp/issues/18118]
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS0025, line: 2 }
  - id: patterns/reported-bugs/and-pattern-repeating-a-test-stays-complete
    reason: *conjunction-tests-again
    links: [https://github.com/dotnet/fsharp/issues/18118]
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS0025, line: 3 }
  - id: patterns/known-faults/rule-after-a-repeated-test
    reason: *conjunction-tests-again
    links: [https://github.com/dotnet/fsharp/issues/18118]
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 4 }
  - id: generated/patterns/incomplete-match
    reason: *conjunction-tests-again
    links: [https://github.com/dotnet/fsharp/issues/18118]
    features: [repeated-test]
    case: patterns/known-faults/repeated-test-in-and-pattern
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS0025, observations: [repeated-test] }
      - { kind: unexpected-diagnostic, severity: warning, code: FS0104, observations: [repeated-test] }
  - id: generated/patterns/unreachable-rule-active
    reason: *conjunction-tests-again
    links: [https://github.com/dotnet/fsharp/issues/18118]
    features: [repeated-test]
    case: patterns/known-faults/rule-after-a-repeated-test
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, observations: [repeated-test] }

  - id: patterns/literals/decimal-in-a-module
    reason: Without optimisation, a decimal literal in a nested module is initialised by invalid IL.
    links: [https://github.com/dotnet/fsharp/issues/18956]
    optimize: "off"
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: InvalidProgramException }

  - id: patterns/literals/null-literal-beside-a-string
    reason: A match on both a string constant and a literal that is null gives an internal error.
    mismatches:
      - { kind: crash, message: strange switch }

  - id: patterns/nullness/null-is-ruled-out-in-a-tuple
    reason: >-
      A rule for null in a tuple narrows that item only if its other items are wildcards, which gives a false FS3261.
    links: [https://github.com/dotnet/fsharp/issues/19042]
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 5 }
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 5 }

  - id: patterns/repeated-names/in-a-record-and-a-later-parameter-of-a-member
    reason: &repeated-parameter >-
      A name that curried parameters bind twice gets FS0038 only if the first parameter is one of them.
    links: [https://github.com/dotnet/fsharp/pull/18984]
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS0038, line: 3 }
  - id: patterns/repeated-names/in-the-second-and-third-parameters
    reason: *repeated-parameter
    links: [https://github.com/dotnet/fsharp/pull/18984]
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS0038, line: 1 }

  - id: unions/attributes/from-a-recursive-module
    reason: &attribute-from-the-group >-
      An attribute on a union case gets a false FS1133 when it is defined in the same recursive group.
    links: [https://github.com/dotnet/fsharp/issues/5795]
    versions: <43.13
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1133, line: 3 }
  - id: unions/attributes/from-the-same-group
    reason: *attribute-from-the-group
    links: [https://github.com/dotnet/fsharp/issues/5795]
    versions: <43.13
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1133, line: 2 }

  - id: unions/attributes/property-attribute-on-a-bare-case
    reason: FS3878, which is about union cases with fields, is also reported on a case without fields.
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3878, line: 3 }

  - id: unions/found-by-generators/static-let-in-a-generic-union
    reason: &two-static-constructors >-
      A generic union with a static value and a case without fields gets two static constructors, and fails with FS2014.
    links: [https://github.com/dotnet/fsharp/issues/19445]
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/is-values
    reason: *two-static-constructors
    links: [https://github.com/dotnet/fsharp/issues/19445]
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/is-visibility
    reason: *two-static-constructors
    links: [https://github.com/dotnet/fsharp/issues/19445]
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/is-clash
    reason: *two-static-constructors
    links: [https://github.com/dotnet/fsharp/issues/19445]
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/reflection
    reason: *two-static-constructors
    links: [https://github.com/dotnet/fsharp/issues/19445]
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/single-case-is-generated
    reason: *two-static-constructors
    links: [https://github.com/dotnet/fsharp/issues/19445]
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/single-case-is-user-defined
    reason: *two-static-constructors
    links: [https://github.com/dotnet/fsharp/issues/19445]
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }

  - id: unions/libraries/fields-without-augmentation
    reason: &fields-without-augmentation >-
      A match on a DefaultAugmentation(false) union of another assembly reads internal fields, and throws.
    links: [https://github.com/dotnet/fsharp/issues/9178]
    versions: "!43.9, !43.10"
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: FieldAccessException }
  - id: generated/patterns/first-matching-rule
    reason: *fields-without-augmentation
    links: [https://github.com/dotnet/fsharp/issues/9178]
    versions: "!43.9, !43.10"
    features: [unaugmented-in-library]
    case: unions/libraries/fields-without-augmentation
    mismatches:
      - { kind: stdout, observations: [unaugmented-in-library, missing unaugmented-in-library] }

  - id: unions/libraries/private-cases-in-an-inline-function
    reason: &private-cases-inline >-
      A public inline function that uses private union cases gets no FS1113, and an optimised caller then fails.
    optimize: "on"
    versions: "!43.9, !43.10, !43.11"
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS1113, file: Stock.fs, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS1118, file: Program.fs, line: 1 }

  - id: unions/libraries/private-cases-in-an-inline-function
    reason: *private-cases-inline
    optimize: "off"
    versions: "!43.9, !43.10, !43.11"
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS1113, file: Stock.fs, line: 3 }

  - id: unions/nullness/struct-union-as-a-key-in-a-recursive-module
    reason: &struct-union-as-a-key >-
      In its own recursive group a struct union is taken for nullable, which gives a false FS3261.
    links: [https://github.com/dotnet/fsharp/issues/20211]
    versions: <43.13
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 4 }
  - id: unions/nullness/struct-union-as-a-key-in-a-recursive-module
    reason: *struct-union-as-a-key
    links: [https://github.com/dotnet/fsharp/issues/20211]
    versions: ">=43.13.404, <43.13.405"
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 4 }

  - id: unions/representations/is-property-beside-a-null-case
    reason: &null-among-many >-
      UseNullAsTrueValue breaks on a union of four or more cases, where no case is null and the Is getters are missing.
    links: [https://github.com/dotnet/fsharp/issues/711]
    optimize: "off"
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, line: 0 }
  - id: generated/unions/is-values
    reason: *null-among-many
    links: [https://github.com/dotnet/fsharp/issues/711]
    optimize: "off"
    features: [null-among-many]
    case: unions/representations/is-property-beside-a-null-case
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014 }
      - { kind: exception, expected: none, observed: MissingMethodException }
      - { kind: stdout, observations: [unfinished] }
  - id: generated/unions/is-visibility
    reason: *null-among-many
    links: [https://github.com/dotnet/fsharp/issues/711]
    optimize: "off"
    features: [null-among-many]
    case: unions/representations/is-property-beside-a-null-case
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014 }

  - id: unions/representations/null-case-among-many
    reason: *null-among-many
    links: [https://github.com/dotnet/fsharp/issues/711]
    mismatches:
      - { kind: stdout, observed: "false\n" }

  - id: unions/static-values/generic-union-with-a-bare-case
    reason: *two-static-constructors
    links: [https://github.com/dotnet/fsharp/issues/19445]
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: duplicate entry '.cctor' }

  - id: unions/structs/field-named-tag
    reason: A struct union with a field named tag gets two fields _tag, and fails with FS2014.
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: duplicate entry '_tag' }

  - id: comparison/compareto-type-check-settings/unions-of-the-core-library
    reason: &unions-of-the-core-library >-
      The witness changes the assemblies that it compiles, and not FSharp.Core, which a compiler with the proposal
      would have compiled too.
    when: compareto-type-check
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: InvalidCastException }
  - id: comparison/cross-type-total-order-settings/unions-of-the-core-library
    reason: *unions-of-the-core-library
    when: cross-type-total-order
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: InvalidCastException }

  - id: comparison/found-by-generators/structural-comparers-take-null
    reason: &no-test-for-null >-
      Equality, hashing and comparison that are specialised to a nullable record or union throw on null.
    links: [https://github.com/dotnet/fsharp/issues/18286]
    optimize: "on"
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: NullReferenceException }
  - id: generated/comparison/nullable-fields
    reason: *no-test-for-null
    links: [https://github.com/dotnet/fsharp/issues/18286]
    optimize: "on"
    features: [null-in-a-comparer]
    case: comparison/found-by-generators/structural-comparers-take-null
    mismatches:
      - { kind: stdout, observations: [unfinished/null-in-a-comparer] }
      - { kind: exception, expected: none, observed: NullReferenceException }

  - id: comparison/nullness/nullable-record-field-holding-null
    reason: *no-test-for-null
    links: [https://github.com/dotnet/fsharp/issues/18286]
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: NullReferenceException }
  - id: generated/comparison/nullable-fields
    reason: *no-test-for-null
    links: [https://github.com/dotnet/fsharp/issues/18286]
    features: [without-checknulls]
    case: comparison/nullness/nullable-record-field-holding-null
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: NullReferenceException }

  - id: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    reason: &sbyte-arrays FSharp.Core compares sbyte arrays as byte arrays, without their sign.
    links: [https://github.com/dotnet/fsharp/issues/5263]
    mismatches:
      - kind: stdout
        observed: |
          false true
          1
  - id: generated/comparison/order
    reason: *sbyte-arrays
    links: [https://github.com/dotnet/fsharp/issues/5263]
    features: [sbyte-array]
    case: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    mismatches:
      - { kind: stdout, observations: [compare/sbyte-array, relation/sbyte-array] }
  - id: generated/comparison/sorting
    reason: *sbyte-arrays
    links: [https://github.com/dotnet/fsharp/issues/5263]
    features: [sbyte-array]
    case: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    mismatches:
      - { kind: stdout, observations: [sort] }
  - id: generated/comparison/sets-and-maps
    reason: *sbyte-arrays
    links: [https://github.com/dotnet/fsharp/issues/5263]
    features: [sbyte-array]
    case: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    mismatches:
      - { kind: stdout, observations: [set, map] }
  - id: generated/comparison/nullable-fields
    reason: *sbyte-arrays
    links: [https://github.com/dotnet/fsharp/issues/5263]
    features: [sbyte-array]
    case: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    mismatches:
      - { kind: stdout, observations: [compare/sbyte-array, relation/sbyte-array] }

  - id: measures/attributes/obsolete-abbreviation
    reason: An obsolete abbreviation of a unit of measure gets no FS0044.
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0044, line: 4 }

  - id: measures/attributes/obsolete-unit-in-a-pattern
    reason: An obsolete unit of measure in a constant pattern gets no FS0044.
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0044, line: 3 }

  - id: measures/attributes/private-unit
    reason: A private unit of measure can be named from outside its module.
    mismatches:
      - { kind: missing-diagnostic, severity: error, line: 4 }
      - { kind: missing-diagnostic, severity: error, line: 5 }

  - id: measures/found-by-generators/member-gives-a-quotient-of-two-units
    reason: &compound-unit-in-a-member >-
      A power or quotient of unit parameters in the type of an instance member gets a false FS0660 or FS0064.
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS0064, line: 4 }

  - id: measures/found-by-generators/method-takes-a-power-of-its-unit
    reason: *compound-unit-in-a-member
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0660, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS0001, line: 4 }
  - id: measures/found-by-generators/constructor-takes-a-root-of-its-unit
    reason: *compound-unit-in-a-member
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0660, line: 2 }
      - { kind: unexpected-diagnostic, severity: error, code: FS0001, line: 4 }
  - id: generated/measures/generic-functions
    reason: *compound-unit-in-a-member
    features: [compound-unit-in-a-member]
    case: measures/found-by-generators/method-takes-a-power-of-its-unit
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, observations: [compound-unit-in-a-member] }
      - { kind: missing-diagnostic, severity: error, observations: [compound-unit-in-a-member] }

  - id: measures/limits/decimal-range
    reason: &decimal-range A decimal range overflows when one step past its end would not fit.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: OverflowException }
  - id: measures/limits/decimal-range-with-a-unit
    reason: *decimal-range
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: OverflowException }

  - id: measures/literals/literal-takes-no-unit
    reason: Type arguments on the name of a literal are ignored, and get no error.
    links: [https://github.com/dotnet/fsharp/issues/6929]
    mismatches:
      - { kind: missing-diagnostic, severity: error, line: 3 }

  - id: measures/misuse/cycle-of-two-abbreviations
    reason: The checker hangs on two abbreviations of units that contain each other.
    mismatches:
      - { kind: timeout }

  - id: measures/misuse/method-parameter-hides-the-unit
    reason: A type parameter of a method is taken for the unit parameter of the same name, and gets no FS0702.
    links: [https://github.com/dotnet/fsharp/issues/10824]
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS0702, line: 3 }

  - id: measures/syntax/bracket-after-a-factor
    reason: In a type the parser rejects a parenthesised unit after another factor, which the grammar allows.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0010, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS1241, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS0010, line: 3 }

  - id: programs/found-by-programs/first-bound-beside-a-waiting-operand
    reason: &first-bound >-
      In optimised code, the first bound of a for loop overwrites an operand that was evaluated before the loop.
    optimize: "on"
    mismatches:
      - { kind: stdout, observed: "7!\n" }
  - id: generated/programs/whole
    reason: *first-bound
    optimize: "on"
    features: [computed-first-bound]
    case: programs/found-by-programs/first-bound-beside-a-waiting-operand
    mismatches:
      - { kind: stdout, observations: [computed-first-bound, missing computed-first-bound, extra computed-first-bound] }

  - id: programs/found-by-programs/mutable-assigned-to-itself
    reason: &mutable-assigned-to-itself >-
      The optimiser removes a mutable local that is only assigned to itself, and then fails with FS0971.
    optimize: "on"
    profile: [full, portable]
    mismatches:
      - { kind: crash, message: Undefined value }
  - id: generated/programs/whole
    reason: *mutable-assigned-to-itself
    optimize: "on"
    features: [unread-mutable]
    case: programs/found-by-programs/mutable-assigned-to-itself
    profile: [full, portable]
    mismatches:
      - { kind: crash, message: Undefined value }

  - id: programs/found-by-programs/raise-of-a-computed-exception
    reason: &raise-of-a-computed-exception >-
      A raise whose operand has a branch or a statement gives invalid IL inside a larger expression.
    links: [https://github.com/dotnet/fsharp/issues/20564]
    versions: "!43.9, !43.10, !43.11"
    mismatches:
      - kind: stdout
        observed: |
          neither
          neither
  - id: generated/programs/whole
    reason: *raise-of-a-computed-exception
    links: [https://github.com/dotnet/fsharp/issues/20564]
    versions: "!43.9, !43.10, !43.11"
    features: [computed-exception]
    case: programs/found-by-programs/raise-of-a-computed-exception
    mismatches:
      - { kind: stdout, observations: [computed-exception, missing computed-exception, extra computed-exception] }

  - id: unions/found-by-generators/is-property-in-a-signature-meets-a-constraint
    reason: &is-property-twice >-
      A union in a signature file gets each Is property twice, so a member constraint on one is ambiguous.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0001, line: 2 }
  - id: generated/unions/is-values
    reason: *is-property-twice
    features: [constraint-behind-a-signature]
    case: unions/found-by-generators/is-property-in-a-signature-meets-a-constraint
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0001, message: A unique overload }

  - id: unions/found-by-generators/is-property-beside-a-null-case-in-a-constrained-function
    reason: *null-among-many
    links: [https://github.com/dotnet/fsharp/issues/711]
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, line: 0 }
  - id: generated/unions/is-values
    reason: *null-among-many
    links: [https://github.com/dotnet/fsharp/issues/711]
    optimize: "on"
    features: [null-among-many]
    case: unions/found-by-generators/is-property-beside-a-null-case-in-a-constrained-function
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: get_Is }
  - id: generated/unions/is-visibility
    reason: *null-among-many
    links: [https://github.com/dotnet/fsharp/issues/711]
    optimize: "on"
    features: [null-among-many]
    case: unions/found-by-generators/is-property-beside-a-null-case-in-a-constrained-function
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: get_Is }

  - id: comparison/found-by-generators/empty-nullable-as-a-key
    reason: &empty-nullable-as-a-key countBy and groupBy of FSharp.Core throw on a key that is an empty Nullable.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: ArgumentNullException }
  - id: generated/comparison/hashed-keys
    reason: *empty-nullable-as-a-key
    features: [empty-nullable-key]
    case: comparison/found-by-generators/empty-nullable-as-a-key
    mismatches:
      - { kind: stdout, observations: [unfinished/empty-nullable-key] }
      - { kind: exception, expected: none, observed: ArgumentNullException }

  - id: comparison/found-by-generators/equality-inlined-across-a-signature
    reason: &equality-inlined >-
      An inline function that calls GenericEqualityER on a record behind a signature fails with FS1118 when optimised.
    optimize: "on"
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1118, line: 2 }
  - id: generated/comparison/equality
    reason: *equality-inlined
    optimize: "on"
    features: [primitive-equality, within-inline-in-library-signature]
    case: comparison/found-by-generators/equality-inlined-across-a-signature
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1118 }
  - id: generated/comparison/nullable-fields
    reason: *equality-inlined
    optimize: "on"
    features: [within-inline-in-library-signature]
    case: comparison/found-by-generators/equality-inlined-across-a-signature
    profile: [full, portable]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1118 }

  - id: comparison/found-by-generators/fast-comparer-takes-null
    reason: *no-test-for-null
    links: [https://github.com/dotnet/fsharp/issues/18286]
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: NullReferenceException }
  - id: generated/comparison/nullable-fields
    reason: *no-test-for-null
    links: [https://github.com/dotnet/fsharp/issues/18286]
    optimize: "off"
    features: [null-in-a-comparer]
    case: comparison/found-by-generators/fast-comparer-takes-null
    mismatches:
      - { kind: stdout, observations: [unfinished/null-in-a-comparer] }
      - { kind: exception, expected: none, observed: NullReferenceException }

  - id: programs/found-by-programs/sum-in-a-generic-class-with-real-signatures
    reason: &sum-in-a-generic-class >-
      In a Debug build with --realsig+, a call of List.sum or its like in a generic class throws at run time.
    debug: "on"
    versions: "!43.9, !43.10, !43.11"
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: InvalidOperationException }
  - id: generated
    reason: *sum-in-a-generic-class
    debug: "on"
    versions: "!43.9, !43.10, !43.11"
    features: [within-realsig, within-generic-class]
    case: programs/found-by-programs/sum-in-a-generic-class-with-real-signatures
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: InvalidOperationException, message: not fully instantiated }
  - id: generated
    reason: *sum-in-a-generic-class
    debug: "on"
    versions: "!43.9, !43.10, !43.11"
    features: [within-realsig, within-generic-method]
    case: programs/found-by-programs/sum-in-a-generic-class-with-real-signatures
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: InvalidOperationException, message: not fully instantiated }

  - id: programs/found-by-programs/finally-under-a-handler-in-a-sequence
    reason: &finally-under-a-handler >-
      In a sequence expression, a finally that has run runs again when an enclosing try-with catches an exception.
    mismatches:
      - { kind: stdout, observed: "finally\nfinally\nstopped\n" }
  - id: generated/programs/whole
    reason: *finally-under-a-handler
    features: [finally-under-a-handler]
    case: programs/found-by-programs/finally-under-a-handler-in-a-sequence
    mismatches:
      - { kind: stdout, observations: [finally-under-a-handler, extra finally-under-a-handler] }
