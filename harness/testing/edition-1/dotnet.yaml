# Known failures of the compiler in the .NET 10 SDK. docs/findings.md gives the right and the observed result of each fault.
# Versions are ruled out one by one, so that an entry also holds for toolchains/dotnet-build.yaml, whose version is that of the SDK.
format: 1
known:
  - id: patterns/active-in-context/generic-value-in-a-let
    reason: &generic-value-in-a-let >-
      The checker generalises a let whose pattern is an active pattern, and the match compiler then stops with an
      internal error.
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
    reason: >-
      The compiler keeps the tuple in a public value of its own, and then refuses that value's type as too private.
    links: [https://github.com/dotnet/fsharp/issues/4161]
    versions: <43.13
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0410, line: 4 }

  - id: patterns/boundaries/internal-exception-through-small-functions
    reason: The optimiser inlines the use of an internal exception's constructor into another assembly.
    optimize: on
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: MethodAccessException }

  - id: patterns/combinators/fields-of-two-cases-under-and
    reason: &fields-of-two-cases-under-and >-
      The compiler takes the first fields of two cases for one value when a conjunction asks for both cases, and puts
      constants of two types in one switch.
    mismatches:
      - { kind: crash, message: these matches should never be needed }
  - id: generated/patterns/first-matching-rule
    reason: *fields-of-two-cases-under-and
    features: [fields-of-two-cases]
    case: patterns/combinators/fields-of-two-cases-under-and
    mismatches:
      - { kind: crash, message: these matches should never be needed }

  - id: patterns/combinators/one-array-on-both-sides-of-and
    reason: &one-array-on-both-sides-of-and >-
      The compiler keeps a path on which an array has two lengths, and reports an internal error when it looks there
      for a value that no rule matches.
    mismatches:
      - { kind: crash, message: failure during counter example generation }
  - id: generated/patterns/incomplete-match
    reason: *one-array-on-both-sides-of-and
    features: [array-twice]
    case: patterns/combinators/one-array-on-both-sides-of-and
    mismatches:
      - { kind: crash, message: failure during counter example generation }

  - id: patterns/constants/uint32-across-the-sign-bit
    reason: &uint32-across-the-sign-bit >-
      The compiler stops with an internal error. It puts 2147483647u and 2147483648u in one switch as neighbours, and
      its code generator then finds that switch not dense.
    mismatches:
      - { kind: crash, message: non-dense integer matches }
  - id: generated/patterns/first-matching-rule
    reason: *uint32-across-the-sign-bit
    features: [across-the-sign-bit]
    case: patterns/constants/uint32-across-the-sign-bit
    mismatches:
      - { kind: crash, message: non-dense integer matches }

  - id: patterns/growth/many-partial-alternatives-under-one-guard
    reason: >-
      Each alternative with a partial active pattern under a shared guard doubles the size of the decision tree.
    links: [https://github.com/dotnet/fsharp/issues/18425]
    versions: <43.13
    mismatches:
      - { kind: timeout }

  - id: patterns/known-faults/contradictory-and-pattern
    reason: &patterns-contradictory >-
      The compiler does not use the result of the test on one side of a conjunction for the other side, so it keeps a
      path on which both pass.
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 3 }
  - id: generated/patterns/unreachable-rule-active
    reason: *patterns-contradictory
    features: [contradictory-and]
    case: patterns/known-faults/contradictory-and-pattern
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, observations: [contradictory-and] }

  - id: patterns/known-faults/guarded-or-keeps-unreachable-rules
    reason: &patterns-guarded-or >-
      A guarded rule that holds an or-pattern makes the compiler take the rules in groups, to bound the size of the
      code, and it then reports no unreachable rule in that match.
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 4 }
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 5 }
  - id: generated/patterns/unreachable-rule
    reason: *patterns-guarded-or
    features: [guarded-or]
    case: patterns/known-faults/guarded-or-keeps-unreachable-rules
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, observations: [guarded-or] }

  - id: patterns/known-faults/partial-active-pattern-keeps-unreachable-rules
    reason: &patterns-partial >-
      A partial active pattern that a guard or another test follows makes the compiler take the rules in groups, and it
      then reports no unreachable rule in that match.
    links: [https://github.com/dotnet/fsharp/issues/7177]
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 6 }
  - id: generated/patterns/unreachable-rule-active
    reason: *patterns-partial
    links: [https://github.com/dotnet/fsharp/issues/7177]
    features: [partial-before-test]
    case: patterns/known-faults/partial-active-pattern-keeps-unreachable-rules
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, observations: [partial-before-test] }

  - id: patterns/known-faults/repeated-test-in-and-pattern
    reason: &patterns-repeated >-
      When both sides of a conjunction make the same test, the compiler keeps a path on which the second fails after
      the first has passed.
    links: [https://github.com/dotnet/fsharp/issues/18118]
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS0025, line: 2 }
  - id: patterns/reported-bugs/and-pattern-repeating-a-test-stays-complete
    reason: *patterns-repeated
    links: [https://github.com/dotnet/fsharp/issues/18118]
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS0025, line: 3 }
  - id: patterns/known-faults/rule-after-a-repeated-test
    reason: *patterns-repeated
    links: [https://github.com/dotnet/fsharp/issues/18118]
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 4 }
  - id: generated/patterns/incomplete-match
    reason: *patterns-repeated
    links: [https://github.com/dotnet/fsharp/issues/18118]
    features: [repeated-test]
    case: patterns/known-faults/repeated-test-in-and-pattern
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS0025, observations: [repeated-test] }
      - { kind: unexpected-diagnostic, severity: warning, code: FS0104, observations: [repeated-test] }
  - id: generated/patterns/unreachable-rule-active
    reason: *patterns-repeated
    links: [https://github.com/dotnet/fsharp/issues/18118]
    features: [repeated-test]
    case: patterns/known-faults/rule-after-a-repeated-test
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, observations: [repeated-test] }

  - id: patterns/literals/decimal-in-a-module
    reason: Without optimisation, the code that initialises a decimal literal is not valid IL.
    links: [https://github.com/dotnet/fsharp/issues/18956]
    optimize: off
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: InvalidProgramException }

  - id: patterns/literals/null-literal-beside-a-string
    reason: >-
      The match compiler stops with an internal error when one switch holds a string and a literal that is null.
    mismatches:
      - { kind: crash, message: strange switch }

  - id: patterns/nullness/null-is-ruled-out-in-a-tuple
    reason: >-
      The checker rules null out of an item of a tuple only after a rule whose other items are all wildcards.
    links: [https://github.com/dotnet/fsharp/issues/19042]
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 5 }
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 5 }

  - id: patterns/repeated-names/in-a-record-and-a-later-parameter-of-a-member
    reason: &in-a-record-and-a-later-parameter-of-a-member >-
      The checker looks for a repeated name only inside the first parameter's pattern, which in a member is the object
      itself.
    links: [https://github.com/dotnet/fsharp/pull/18984]
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS0038, line: 3 }
  - id: patterns/repeated-names/in-the-second-and-third-parameters
    reason: *in-a-record-and-a-later-parameter-of-a-member
    links: [https://github.com/dotnet/fsharp/pull/18984]
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS0038, line: 1 }

  - id: unions/attributes/from-a-recursive-module
    reason: &from-a-recursive-module The attributes of a case are checked before the constructors of their recursive group exist.
    links: [https://github.com/dotnet/fsharp/issues/5795]
    versions: <43.13
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1133, line: 3 }
  - id: unions/attributes/from-the-same-group
    reason: *from-a-recursive-module
    links: [https://github.com/dotnet/fsharp/issues/5795]
    versions: <43.13
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1133, line: 2 }

  - id: unions/attributes/property-attribute-on-a-bare-case
    reason: The check behind FS3878 never asks whether the case has fields.
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3878, line: 3 }

  - id: unions/found-by-generators/static-let-in-a-generic-union
    reason: &static-let-in-a-generic-union >-
      A generic union with a case that has no fields gets one static constructor for that case and another for its
      static let, and the assembly cannot be written.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/is-values
    reason: *static-let-in-a-generic-union
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/is-visibility
    reason: *static-let-in-a-generic-union
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/is-clash
    reason: *static-let-in-a-generic-union
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/reflection
    reason: *static-let-in-a-generic-union
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/single-case-is-generated
    reason: *static-let-in-a-generic-union
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }
  - id: generated/unions/single-case-is-user-defined
    reason: *static-let-in-a-generic-union
    features: [generic-static-state]
    case: unions/found-by-generators/static-let-in-a-generic-union
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: .cctor }

  - id: unions/libraries/fields-without-augmentation
    reason: &fields-without-augmentation >-
      Under DefaultAugmentation(false) a match in another assembly reads fields of the union that are internal.
    links: [https://github.com/dotnet/fsharp/issues/9178]
    versions: "!43.9, !43.10"
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: FieldAccessException }
  - id: generated/patterns/first-matching-rule
    reason: *fields-without-augmentation
    versions: "!43.9, !43.10"
    features: [unaugmented-in-library]
    case: unions/libraries/fields-without-augmentation
    mismatches:
      - { kind: stdout, observations: [unaugmented-in-library, missing unaugmented-in-library] }

  - id: unions/libraries/private-cases-in-an-inline-function
    reason: >-
      The compiler accepts a public inline function that uses private cases, and fails only when another assembly has
      to inline it.
    optimize: on
    versions: "!43.9, !43.10, !43.11"
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS1113, file: Stock.fs, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS1118, file: Program.fs, line: 1 }

  - id: unions/libraries/private-cases-in-an-inline-function
    reason: >-
      The compiler accepts a public inline function that uses private cases, and without optimisation calls it instead
      of inlining it.
    optimize: off
    versions: "!43.9, !43.10, !43.11"
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS1113, file: Stock.fs, line: 3 }

  - id: unions/nullness/struct-union-as-a-key-in-a-recursive-module
    reason: &struct-union-as-a-key-in-a-recursive-module In its own recursive group, a struct union is taken to use null as a representation.
    links: [https://github.com/dotnet/fsharp/issues/20211]
    versions: <43.13
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 4 }
  - id: unions/nullness/struct-union-as-a-key-in-a-recursive-module
    reason: *struct-union-as-a-key-in-a-recursive-module
    links: [https://github.com/dotnet/fsharp/issues/20211]
    versions: ">=43.13.404, <43.13.405"
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 4 }

  - id: unions/representations/is-property-beside-a-null-case
    reason: &unions-missing-getter >-
      Under UseNullAsTrueValue a union of four or more cases gets no methods for its Is properties, so a call that the
      optimiser has not inlined cannot be written.
    optimize: off
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, line: 0 }
  - id: generated/unions/is-values
    reason: *unions-missing-getter
    optimize: off
    features: [null-among-many]
    case: unions/representations/is-property-beside-a-null-case
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014 }
      - { kind: exception, expected: none, observed: MissingMethodException }
      - { kind: stdout, observations: [unfinished] }
  - id: generated/unions/is-visibility
    reason: *unions-missing-getter
    optimize: off
    features: [null-among-many]
    case: unions/representations/is-property-beside-a-null-case
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014 }

  - id: unions/representations/null-case-among-many
    reason: >-
      From four cases on the compiler tells cases apart by an integer tag, and silently ignores UseNullAsTrueValue.
    links: [https://github.com/dotnet/fsharp/issues/711]
    mismatches:
      - { kind: stdout, observed: "false\n" }

  - id: unions/static-values/generic-union-with-a-bare-case
    reason: >-
      A generic union gets one static constructor for its cases without fields, and a second for its static values.
    links: [https://github.com/dotnet/fsharp/issues/19445]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: duplicate entry '.cctor' }

  - id: unions/structs/field-named-tag
    reason: A struct union stores a field named tag as _tag, which is also where it stores the case's number.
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
    reason: &structural-comparers-take-null >-
      With --checknulls+, the optimiser inlines the structural comparers at a nullable record, union or list, and calls
      its CompareTo, Equals or GetHashCode with no test for null.
    optimize: on
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: NullReferenceException }
  - id: generated/comparison/nullable-fields
    reason: *structural-comparers-take-null
    optimize: on
    features: [null-in-a-comparer]
    case: comparison/found-by-generators/structural-comparers-take-null
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: NullReferenceException }

  - id: comparison/nullness/nullable-record-field-holding-null
    reason: &nullable-record-field-holding-null >-
      Without --checknulls+, the optimiser calls the Equals and GetHashCode of a nullable record field with no test for
      null.
    links: [https://github.com/dotnet/fsharp/issues/18286]
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: NullReferenceException }
  - id: generated/comparison/nullable-fields
    reason: *nullable-record-field-holding-null
    links: [https://github.com/dotnet/fsharp/issues/18286]
    features: [without-checknulls]
    case: comparison/nullness/nullable-record-field-holding-null
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: NullReferenceException }

  - id: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    reason: &comparison-sbyte >-
      FSharp.Core tests for byte[] to take a fast path, and the runtime lets an sbyte[] pass that test, so its elements
      are compared without their sign.
    links: [https://github.com/dotnet/fsharp/issues/5263]
    mismatches:
      - kind: stdout
        observed: |
          false true
          1
  - id: generated/comparison/order
    reason: *comparison-sbyte
    links: [https://github.com/dotnet/fsharp/issues/5263]
    features: [sbyte-array]
    case: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    mismatches:
      - { kind: stdout, observations: [compare, relation] }
  - id: generated/comparison/sorting
    reason: *comparison-sbyte
    links: [https://github.com/dotnet/fsharp/issues/5263]
    features: [sbyte-array]
    case: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    mismatches:
      - { kind: stdout, observations: [sort] }
  - id: generated/comparison/sets-and-maps
    reason: *comparison-sbyte
    links: [https://github.com/dotnet/fsharp/issues/5263]
    features: [sbyte-array]
    case: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    mismatches:
      - { kind: stdout, observations: [set, map] }
  - id: generated/comparison/nullable-fields
    reason: *comparison-sbyte
    links: [https://github.com/dotnet/fsharp/issues/5263]
    features: [sbyte-array]
    case: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    mismatches:
      - { kind: stdout, observations: [compare, relation] }

  - id: measures/attributes/obsolete-abbreviation
    reason: The checker does not look at the attributes of a unit that is an abbreviation.
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0044, line: 4 }

  - id: measures/attributes/obsolete-unit-in-a-pattern
    reason: The checker does not look at the attributes of a unit in a constant pattern.
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0044, line: 3 }

  - id: measures/attributes/private-unit
    reason: The checker does not test the accessibility of a unit that is named through its module.
    mismatches:
      - { kind: missing-diagnostic, severity: error, line: 4 }
      - { kind: missing-diagnostic, severity: error, line: 5 }

  - id: measures/found-by-generators/member-gives-a-quotient-of-two-units
    reason: >-
      The checker says that a unit parameter of a class is constrained, where a member is annotated with a quotient of
      two.
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS0064, line: 4 }

  - id: measures/found-by-generators/method-takes-a-power-of-its-unit
    reason: &method-takes-a-power-of-its-unit >-
      The checker renames the unit parameters of a member to simplify its type, and then finds that they are not the
      declared ones.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0660, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS0001, line: 4 }
  - id: measures/found-by-generators/constructor-takes-a-root-of-its-unit
    reason: *method-takes-a-power-of-its-unit
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0660, line: 2 }
      - { kind: unexpected-diagnostic, severity: error, code: FS0001, line: 4 }
  - id: generated/measures/generic-functions
    reason: *method-takes-a-power-of-its-unit
    features: [compound-unit-in-a-member]
    case: measures/found-by-generators/method-takes-a-power-of-its-unit
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, observations: [compound-unit-in-a-member] }
      - { kind: missing-diagnostic, severity: error, observations: [compound-unit-in-a-member] }

  - id: measures/limits/decimal-range
    reason: &decimal-range A decimal range adds the step to its last element before it looks at the end, and overflows.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: OverflowException }
  - id: measures/limits/decimal-range-with-a-unit
    reason: *decimal-range
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: OverflowException }

  - id: measures/literals/literal-takes-no-unit
    reason: The checker ignores type arguments on the name of a literal.
    links: [https://github.com/dotnet/fsharp/issues/6929]
    mismatches:
      - { kind: missing-diagnostic, severity: error, line: 3 }

  - id: measures/misuse/cycle-of-two-abbreviations
    reason: The checker expands two abbreviations of units that contain each other without end.
    mismatches:
      - { kind: timeout }

  - id: measures/misuse/method-parameter-hides-the-unit
    reason: The checker takes a method's type parameter for the unit parameter of the same name.
    links: [https://github.com/dotnet/fsharp/issues/10824]
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS0702, line: 3 }

  - id: measures/syntax/bracket-after-a-factor
    reason: >-
      The specification's grammar lets a bracketed unit follow another factor. The parser reads a unit in a type as a
      type application, which takes only a name there, though it accepts the same spelling in a constant.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0010, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS1241, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS0010, line: 3 }

  - id: programs/found-by-programs/first-bound-beside-a-waiting-operand
    reason: &first-bound-beside-a-waiting-operand >-
      Before a counting loop the waiting operands are saved in locals, which the code of the first bound then
      overwrites.
    optimize: on
    mismatches:
      - { kind: stdout, observed: "7!\n" }
  - id: generated/programs/whole
    reason: *first-bound-beside-a-waiting-operand
    optimize: on
    features: [computed-first-bound]
    case: programs/found-by-programs/first-bound-beside-a-waiting-operand
    mismatches:
      - { kind: stdout, observations: [computed-first-bound, missing computed-first-bound, extra computed-first-bound] }

  - id: programs/found-by-programs/mutable-assigned-to-itself
    reason: &mutable-assigned-to-itself The optimiser takes the read in x <- x for the only use of a mutable local, and removes its binding.
    optimize: on
    mismatches:
      - { kind: crash, message: Undefined value }
  - id: generated/programs/whole
    reason: *mutable-assigned-to-itself
    optimize: on
    features: [unread-mutable]
    case: programs/found-by-programs/mutable-assigned-to-itself
    mismatches:
      - { kind: crash, message: Undefined value }

  - id: programs/found-by-programs/raise-of-a-computed-exception
    reason: &raise-of-a-computed-exception >-
      The code generator miscounts the stack when the operand of raise has a branch or a statement in it, and .NET
      refuses the method.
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
    reason: &is-property-twice-in-a-signature >-
      A union in a signature gets each Is property twice, so a member constraint in the same assembly finds two.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0001, line: 2 }
  - id: generated/unions/is-values
    reason: *is-property-twice-in-a-signature
    features: [constraint-behind-a-signature]
    case: unions/found-by-generators/is-property-in-a-signature-meets-a-constraint
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0001, message: A unique overload }

  - id: unions/found-by-generators/is-property-beside-a-null-case-in-a-constrained-function
    reason: *unions-missing-getter
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, line: 0 }
  - id: generated/unions/is-values
    reason: *unions-missing-getter
    optimize: on
    features: [null-among-many]
    case: unions/found-by-generators/is-property-beside-a-null-case-in-a-constrained-function
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: get_Is }
  - id: generated/unions/is-visibility
    reason: *unions-missing-getter
    optimize: on
    features: [null-among-many]
    case: unions/found-by-generators/is-property-beside-a-null-case-in-a-constrained-function
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, message: get_Is }

  - id: comparison/found-by-generators/empty-nullable-as-a-key
    reason: &empty-nullable-as-a-key >-
      FSharp.Core wraps a key that may be null, but not one of a value type, and a dictionary takes an empty Nullable for null.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: ArgumentNullException }
  - id: generated/comparison/hashed-keys
    reason: *empty-nullable-as-a-key
    features: [empty-nullable-key]
    case: comparison/found-by-generators/empty-nullable-as-a-key
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: ArgumentNullException }

  - id: comparison/found-by-generators/equality-inlined-across-a-signature
    reason: &equality-inlined-across-a-signature >-
      The optimiser turns GenericEqualityER into a call of a generated Equals that the signature hides.
    optimize: on
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1118, line: 2 }
  - id: generated/comparison/equality
    reason: *equality-inlined-across-a-signature
    optimize: on
    features: [primitive-equality, within-inline-in-library-signature]
    case: comparison/found-by-generators/equality-inlined-across-a-signature
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1118 }
  - id: generated/comparison/nullable-fields
    reason: *equality-inlined-across-a-signature
    optimize: on
    features: [within-inline-in-library-signature]
    case: comparison/found-by-generators/equality-inlined-across-a-signature
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1118 }

  - id: comparison/found-by-generators/fast-comparer-takes-null
    reason: *structural-comparers-take-null
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: NullReferenceException }
  - id: generated/comparison/nullable-fields
    reason: *structural-comparers-take-null
    optimize: off
    features: [null-in-a-comparer]
    case: comparison/found-by-generators/fast-comparer-takes-null
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: NullReferenceException }

  - id: programs/found-by-programs/sum-in-a-generic-class-with-real-signatures
    reason: &sum-in-a-generic-class >-
      In a Debug build with --realsig+, a member of a generic class calls the code of an inline function with a member
      constraint through a type that lacks its type arguments.
    debug: on
    versions: "!43.9, !43.10, !43.11"
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: InvalidOperationException }
  - id: generated
    reason: *sum-in-a-generic-class
    debug: on
    versions: "!43.9, !43.10, !43.11"
    features: [within-realsig, within-generic-class]
    case: programs/found-by-programs/sum-in-a-generic-class-with-real-signatures
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: InvalidOperationException, message: not fully instantiated }
  - id: generated
    reason: *sum-in-a-generic-class
    debug: on
    versions: "!43.9, !43.10, !43.11"
    features: [within-realsig, within-generic-method]
    case: programs/found-by-programs/sum-in-a-generic-class-with-real-signatures
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: InvalidOperationException, message: not fully instantiated }

  - id: programs/found-by-programs/finally-under-a-handler-in-a-sequence
    reason: &finally-under-a-handler >-
      When an exception reaches a handler in a sequence, a finally that has already run under that handler runs again.
    mismatches:
      - { kind: stdout, observed: "finally\nfinally\nstopped\n" }
  - id: generated/programs/whole
    reason: *finally-under-a-handler
    features: [finally-under-a-handler]
    case: programs/found-by-programs/finally-under-a-handler-in-a-sequence
    mismatches:
      - { kind: stdout, observations: [finally-under-a-handler, extra finally-under-a-handler] }
