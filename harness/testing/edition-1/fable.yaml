# Known failures of the embedded compiler. docs/findings.md gives the right and the observed result of each fault.
format: 1
known:
  - id: patterns/active-in-context/generic-value-in-a-let
    reason: >-
      The checker generalises a let whose pattern is an active pattern, and the match compiler then stops with an
      internal error.
    links: [https://github.com/dotnet/fsharp/issues/16856]
    mismatches:
      - { kind: crash, message: Unexpected generalized type variables }

  - id: patterns/active-in-context/partial-pattern-that-is-no-function
    reason: &partial-pattern-that-is-no-function Fable's copy of the F# checker is older than the change that refuses these.
    links: [https://github.com/dotnet/fsharp/issues/17190]
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS1209, line: 1 }
  - id: patterns/active-in-context/single-case-that-is-no-function
    reason: *partial-pattern-that-is-no-function
    links: [https://github.com/dotnet/fsharp/issues/17190]
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS1209, line: 1 }

  - id: patterns/active-patterns/null-as-a-partial-result
    reason: &null-as-a-partial-result >-
      Generic code wraps the null in Some null, and Fable does not unwrap it where the option has a concrete type.
    mismatches:
      - { kind: stdout, observed: "false\n" }
  - id: generated/patterns/first-matching-rule
    reason: *null-as-a-partial-result
    features: [null-from-partial]
    case: patterns/active-patterns/null-as-a-partial-result
    mismatches:
      - { kind: stdout, observations: [null-from-partial, missing null-from-partial, extra null-from-partial] }

  - id: patterns/bindings/address-under-a-wildcard
    reason: Fable's copy of the F# checker is older than the change that lets a wildcard discard an address.
    links: [https://github.com/dotnet/fsharp/issues/18841]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0424, line: 3 }

  - id: patterns/bindings/private-type-in-a-tuple
    reason: >-
      The compiler keeps the tuple in a public value of its own, and then refuses that value's type as too private.
    links: [https://github.com/dotnet/fsharp/issues/4161]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0410, line: 4 }

  - id: patterns/bindings/struct-is-copied-when-bound
    reason: &struct-is-copied-when-bound >-
      Fable does not copy a mutable struct that goes into a tuple or a case, so both names share one object.
    mismatches:
      - { kind: stdout, observed: "2 2\n" }
  - id: unions/structs/struct-is-copied-into-a-case
    reason: *struct-is-copied-when-bound
    mismatches:
      - { kind: stdout, observed: "2\n" }

  - id: patterns/bindings/use-with-two-names
    reason: >-
      Fable's copy of the F# checker is older than the change that disposes of the value once, and not once for each
      name.
    links: [https://github.com/dotnet/fsharp/issues/12300]
    mismatches:
      - kind: stdout
        observed: |
          open
          closed
          closed

  - id: patterns/combinators/fields-of-two-cases-under-and
    reason: &fields-of-two-cases-under-and >-
      The compiler takes the first fields of two cases for one value when a conjunction asks for both cases, and puts
      constants of two types in one switch.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, message: Unexpected type Boolean for literal }
  - id: generated/patterns/first-matching-rule
    reason: *fields-of-two-cases-under-and
    features: [fields-of-two-cases]
    case: patterns/combinators/fields-of-two-cases-under-and
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, message: for literal }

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

  - id: patterns/effects/task-keeps-bindings-across-a-wait
    reason: Fable compiles Task.Yield to an import that its run-time library does not have.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: SyntaxError }

  - id: patterns/evaluation/guard-changes-the-input-variable
    reason: >-
      Fable reads a mutable input again for a later rule, where it should use the value that the match began with.
    mismatches:
      - { kind: stdout, observed: "2\n" }

  - id: patterns/growth/many-partial-alternatives-under-one-guard
    reason: >-
      Each alternative with a partial active pattern under a shared guard doubles the size of the decision tree.
    links: [https://github.com/dotnet/fsharp/issues/18425]
    mismatches:
      - { kind: timeout }

  - id: patterns/handlers/exception-abbreviation
    reason: >-
      Fable takes an abbreviation of an exception for a second definition, and crashes when it finds no fields there.
    mismatches:
      - { kind: crash, message: The record field 'Data0' could not be found }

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

  - id: patterns/literals/empty-string-in-a-quotation
    reason: The method of a call in one of Fable's quotations has no name.
    mismatches:
      - kind: stdout
        observed: |
          undefined
          undefined

  - id: patterns/literals/enum-of-characters
    reason: Fable takes an enum over char for one over int, and refuses its values.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, message: Unexpected Number Kind }

  - id: patterns/literals/null-literal-beside-a-string
    reason: >-
      The match compiler stops with an internal error when one switch holds a string and a literal that is null.
    mismatches:
      - { kind: crash, message: strange switch }

  - id: patterns/nullness/in-a-list-expression
    reason: >-
      Fable's copy of the F# checker is older than the change that rules null out in the match of a comprehension.
    links: [https://github.com/dotnet/fsharp/issues/19644]
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 5 }

  - id: patterns/nullness/null-is-ruled-out-in-a-tuple
    reason: >-
      The checker rules null out of an item of a tuple only after a rule whose other items are all wildcards.
    links: [https://github.com/dotnet/fsharp/issues/19042]
    mismatches:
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

  - id: patterns/reported-bugs/failed-match-raises-match-failure
    reason: &patterns-failure Fable raises a plain Exception when no rule matches.
    mismatches:
      - { kind: exception, expected: MatchFailureException, observed: Exception }
  - id: patterns/evaluation/failure-can-be-caught
    reason: *patterns-failure
    mismatches:
      - { kind: stdout, observed: "something else\n" }

  - id: patterns/structures/struct-item-of-an-array
    reason: &patterns-struct-item >-
      Fable cannot translate the address of an array item, which the compiler takes to test a struct there.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 1 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 1 }
  - id: generated/patterns/incomplete-match-plain
    reason: *patterns-struct-item
    features: [struct-in-array]
    case: patterns/structures/struct-item-of-an-array
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, message: I_ldelema }
  - id: generated/patterns/incomplete-match
    reason: *patterns-struct-item
    features: [struct-in-array]
    case: patterns/structures/struct-item-of-an-array
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, message: I_ldelema }
  - id: generated/patterns/unreachable-rule-plain
    reason: *patterns-struct-item
    features: [struct-in-array]
    case: patterns/structures/struct-item-of-an-array
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, message: I_ldelema }
  - id: generated/patterns/unreachable-rule
    reason: *patterns-struct-item
    features: [struct-in-array]
    case: patterns/structures/struct-item-of-an-array
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, message: I_ldelema }
  - id: generated/patterns/unreachable-rule-active
    reason: *patterns-struct-item
    features: [struct-in-array]
    case: patterns/structures/struct-item-of-an-array
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, message: I_ldelema }
  - id: generated/patterns/first-matching-rule
    reason: *patterns-struct-item
    features: [struct-in-array]
    case: patterns/structures/struct-item-of-an-array
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, message: I_ldelema }

  - id: patterns/type-tests/interface-test
    reason: A value in Fable does not record its interfaces, so a test for one is always false.
    mismatches:
      - { kind: stdout, observed: "nameless nameless\n" }

  - id: patterns/type-tests/numeric-types-are-distinct
    reason: Fable represents int, float and byte by one JavaScript type, so a test for one takes them all.
    mismatches:
      - { kind: stdout, observed: "int int int int64\n" }

  - id: patterns/type-tests/test-on-a-type-parameter
    reason: Fable erases type arguments, so a test for a type parameter is always false.
    mismatches:
      - { kind: stdout, observed: "false false\n" }

  - id: patterns/type-tests/type-arguments-count
    reason: Fable erases type arguments, so a test for one list type takes every list.
    mismatches:
      - { kind: stdout, observed: "numbers numbers numbers\n" }

  - id: patterns/union-cases/some-of-null
    reason: &patterns-some-null Fable erases an option of a concrete type to its content, so Some null and None are one value.
    mismatches:
      - { kind: stdout, observed: "false\n" }
  - id: generated/patterns/first-matching-rule
    reason: *patterns-some-null
    features: [some-null]
    case: patterns/union-cases/some-of-null
    mismatches:
      - { kind: stdout, observations: [some-null, missing some-null, extra some-null] }

  - id: patterns/warning-options/incomplete-as-an-error
    reason: Fable drops a --warnaserror that names a warning.
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS0025, line: 1 }
      - { kind: unexpected-diagnostic, severity: warning, code: FS0025, line: 1 }

  - id: unions/attributes/from-a-recursive-module
    reason: &from-a-recursive-module The attributes of a case are checked before the constructors of their recursive group exist.
    links: [https://github.com/dotnet/fsharp/issues/5795]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1133, line: 3 }
  - id: unions/attributes/from-the-same-group
    reason: *from-a-recursive-module
    links: [https://github.com/dotnet/fsharp/issues/5795]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1133, line: 2 }

  - id: unions/attributes/member-on-a-null-case
    reason: >-
      Fable defines a method of a null-represented union with all its arguments at once, and calls it with one at a
      time.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: TypeError }

  - id: unions/attributes/property-attribute-on-a-bare-case
    reason: The check behind FS3878 never asks whether the case has fields.
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3878, line: 3 }

  - id: unions/compiled-form/attribute-on-a-case
    reason: Fable keeps no attributes at run time, and refuses UnionCaseInfo.GetCustomAttributes.
    links: [https://github.com/fable-compiler/Fable/issues/2026]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 5 }

  - id: unions/compiled-form/field-holders
    reason: &no-cli Fable emits no CLI types, and refuses the System.Reflection calls that would inspect them.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 4 }
  - id: unions/compiled-form/makers
    reason: *no-cli
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 2 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 5 }
  - id: unions/compiled-form/serializable
    reason: *no-cli
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 4 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 4 }
  - id: unions/compiled-form/testers
    reason: *no-cli
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 2 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 4 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 4 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 4 }

  - id: unions/found-by-generators/is-property-through-a-reference
    reason: &is-property-through-a-reference >-
      Fable looks for the tested case in the type of the receiver, which for a struct's address or its own this is a
      byref, and crashes.
    mismatches:
      - { kind: crash, message: Cannot find case }
  - id: generated/unions/is-values
    reason: *is-property-through-a-reference
    when: ">=9.0"
    features: [is-on-a-reference]
    case: unions/is-kinds/inside-a-member-of-a-struct
    mismatches:
      - { kind: crash, message: Cannot find case }
  - id: generated/unions/is-visibility
    reason: *is-property-through-a-reference
    when: ">=9.0"
    features: [is-on-a-reference]
    case: unions/is-kinds/inside-a-member-of-a-struct
    mismatches:
      - { kind: crash, message: Cannot find case }

  - id: unions/is-kinds/inside-a-member-of-a-struct
    reason: >-
      Fable looks for the tested case in the type of the receiver, which in a struct's member is a byref, and crashes.
    mismatches:
      - { kind: crash, message: Cannot find case }

  - id: unions/is-kinds/own-property-without-augmentation
    reason: >-
      Fable takes any getter named Is and a case for the generated one, and tests the tag in place of the declared
      body.
    mismatches:
      - { kind: stdout, observed: "true true false\n" }

  - id: unions/is-kinds/own-static-property-without-augmentation
    reason: >-
      Fable takes any getter named Is and a case for the generated one, so it never emits the static property that it
      calls.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: ReferenceError }

  - id: unions/is-kinds/result-meets-a-member-constraint
    reason: &result-meets-a-member-constraint Fable cannot resolve a trait call to an Is property of Result.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 1 }
  - id: generated/unions/is-values
    reason: *result-meets-a-member-constraint
    features: [constraint-on-a-special-union]
    case: unions/is-kinds/result-meets-a-member-constraint
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, observations: [constraint] }

  - id: unions/is-properties/member-constraint-on-a-struct
    reason: &missing-getter >-
      For a struct or null-represented union, Fable compiles the trait call to a getter function that it never emits.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: ReferenceError }
  - id: generated/unions/is-values
    reason: *missing-getter
    features: [constraint-on-a-special-union]
    case: unions/is-properties/member-constraint-on-a-struct
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: ReferenceError }
      - { kind: exception, expected: none, observed: SyntaxError, message: get_Is }

  - id: unions/is-properties/receiver-is-evaluated-once
    reason: &receiver-is-evaluated-once >-
      Fable folds the test of a case that it can see to a constant, and drops the side effects of the case's arguments.
    mismatches:
      - { kind: stdout, observed: "false\n" }
  - id: generated/unions/is-values
    reason: *receiver-is-evaluated-once
    features: [effect-in-a-tested-case]
    case: unions/is-properties/receiver-is-evaluated-once
    mismatches:
      - { kind: stdout, observations: [missing argument] }

  - id: unions/libraries/internal-cases-from-a-library
    reason: &internal-cases-from-a-library Fable compiles a library's files as part of the program, so internal hides nothing.
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS1093, file: Program.fs, line: 1 }
  - id: unions/libraries/is-property-of-internal-cases
    reason: *internal-cases-from-a-library
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS0491, file: Program.fs, line: 1 }

  - id: unions/libraries/private-cases-in-an-inline-function
    reason: FS1113 comes from the F# compiler's optimiser, which Fable does not run.
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS1113, file: Stock.fs, line: 3 }

  - id: unions/members/to-string-of-a-spaced-string
    reason: &to-string-of-a-spaced-string >-
      The run-time library's unionToString puts parentheses round a lone field whenever its text holds a space.
    mismatches:
      - { kind: stdout, observed: "Note (\"call back\")\n" }
  - id: generated/unions/to-string
    reason: *to-string-of-a-spaced-string
    features: [spaced-string]
    case: unions/members/to-string-of-a-spaced-string
    mismatches:
      - { kind: stdout, observations: [spaced] }

  - id: unions/nullness/struct-union-as-a-key-in-a-recursive-module
    reason: In its own recursive group, a struct union is taken to use null as a representation.
    links: [https://github.com/dotnet/fsharp/issues/20211]
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 4 }

  - id: unions/reflection/read-a-list
    reason: GetUnionFields reads the tag of a value, and Fable's lists have none.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: Exception }

  - id: unions/representations/null-case-among-many
    reason: &no-null Fable ignores UseNullAsTrueValue, and represents every case by an object.
    mismatches:
      - { kind: stdout, observed: "false\n" }
  - id: unions/representations/null-case-is-null
    reason: *no-null
    mismatches:
      - { kind: stdout, observed: "false false\n" }

  - id: unions/shared-names/case-named-as-a-static-abstract-member
    reason: Fable crashes on a call of a static abstract member through a type parameter, which it has erased.
    mismatches:
      - { kind: crash, message: Unexpected static interface/override call }

  - id: unions/signatures/is-property-revealed-alone
    reason: Where a signature hides the cases, Fable imports a getter for the Is property that it never emits.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: SyntaxError }

  - id: unions/static-values/one-for-each-type-argument
    reason: Fable erases type arguments, so all instances of a generic union share one static value.
    links:
      - https://github.com/fable-compiler/fable-compiler.github.io/blob/da75b8312dd51b10075bef7f21e264538a8346d6/docs/docs/javascript/compatibility.md
    mismatches:
      - kind: stdout
        observed: |
          1
          2
          3

  - id: unions/structs/default-is-the-first-case
    reason: The default value of a struct union is an object with neither a tag nor fields.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: TypeError }

  - id: unions/structs/matched-through-an-address
    reason: >-
      Fable reads the tag and the fields from the cell that stands for a byref, and not from the struct in it.
    links: [https://github.com/fable-compiler/Fable/pull/4948]
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: TypeError }

  - id: unions/text/option-in-a-field
    reason: Fable erases options, so the text of a union shows only their content.
    links:
      - https://github.com/fable-compiler/fable-compiler.github.io/blob/da75b8312dd51b10075bef7f21e264538a8346d6/docs/docs/javascript/compatibility.md
    mismatches:
      - { kind: stdout, observed: "Order (1, undefined)\n" }

  - id: unions/text/structured-format-display
    reason: Fable ignores StructuredFormatDisplay.
    mismatches:
      - { kind: stdout, observed: "Line 1\n" }

  - id: unions/text/unit-and-character-in-fields
    reason: >-
      Fable represents unit by undefined and a character by a string, and shows a field as what represents it.
    mismatches:
      - kind: stdout
        observed: |
          Idle undefined
          Pressed "c"

  - id: comparison/classes/boxed-values-keep-their-equality
    reason: A list literal and an array with the same elements are equal once both are upcast to seq.
    mismatches:
      - kind: stdout
        observed: |
          true true true
          true

  - id: comparison/classes/object-expressions
    reason: >-
      An object expression is a plain JavaScript object, which generic equality takes for an anonymous record.
    mismatches:
      - { kind: stdout, observed: "true true\n" }

  - id: comparison/collections/dict-is-structural
    reason: &dict-is-structural dict adds its entries as Dictionary.Add does, so a repeated key throws.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: ArgumentException }
  - id: generated/comparison/hashed-keys
    reason: *dict-is-structural
    features: [repeated-key]
    case: comparison/collections/dict-is-structural
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: ArgumentException }

  - id: comparison/collections/intersection-of-colliding-keys
    reason: &intersection-of-colliding-keys >-
      IntersectWith deletes from a bucket while it walks it, and so passes over the next key of the same hash.
    mismatches:
      - { kind: stdout, observed: "2\n" }
  - id: generated/comparison/hashed-keys
    reason: *intersection-of-colliding-keys
    features: [in-place-intersection]
    case: comparison/collections/intersection-of-colliding-keys
    mismatches:
      - { kind: stdout, observations: [hashed] }

  - id: comparison/collections/min-by-takes-the-first
    reason: minBy keeps the later of two elements with equal keys.
    links: [https://github.com/dotnet/fsharp/issues/19129]
    mismatches:
      - { kind: stdout, observed: "b b b\n" }

  - id: comparison/collections/sorting-options
    reason: &comparison-none-last None is undefined, which the sort of JavaScript moves to the end without asking the comparer.
    mismatches:
      - kind: stdout
        observed: |
          -1 1 none
          -1 1 none
  - id: generated/comparison/sorting
    reason: *comparison-none-last
    features: [none-element]
    case: comparison/collections/sorting-options
    mismatches:
      - { kind: stdout, observations: [sort] }

  - id: comparison/comparers/default-equality-comparer-of-arrays
    reason: &default-equality-comparer-of-arrays >-
      Fable's EqualityComparer.Default is the = operator, so it never asks the Equals or the IEquatable of the type.
    mismatches:
      - kind: stdout
        observed: |
          true
          true
  - id: comparison/comparers/default-equality-comparer-of-nan
    reason: *default-equality-comparer-of-arrays
    mismatches:
      - { kind: stdout, observed: "false\n" }
  - id: comparison/comparers/default-equality-comparer-prefers-iequatable
    reason: *default-equality-comparer-of-arrays
    mismatches:
      - { kind: stdout, observed: "false\n" }

  - id: comparison/comparers/dictionary-with-its-own-comparer
    reason: Setting an entry of Fable's Dictionary replaces the key that was there, as well as the value.
    mismatches:
      - kind: stdout
        observed: |
          second
          13
          true
          0

  - id: comparison/comparers/non-structural-operators
    reason: Fable does not support the operators of NonStructuralComparison.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 7 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 8 }

  - id: comparison/constraints/array-methods-need-nothing
    reason: Fable has no translation of System.Array.Sort, for any type of element.
    links: [https://github.com/fable-compiler/Fable/issues/3489]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 4 }

  - id: comparison/custom/only-the-sign-of-compare-to-counts
    reason: A descending sort negates the result of CompareTo in 32 bits, which leaves Int32.MinValue negative.
    mismatches:
      - kind: stdout
        observed: |
          true true
          1 2 3
          1 3 2

  - id: comparison/declarations/equals-from-compare-to
    reason: Fable does not emit the Equals that F# derives from the IComparable of a class.
    mismatches:
      - kind: stdout
        observed: |
          false
          false

  - id: comparison/floats/generic-operators-on-nan
    reason: &comparison-nan Except on plain floats, a relational operator tests the sign of compare, which puts NaN first.
    mismatches:
      - kind: stdout
        observed: |
          true true false false
          false false true true
  - id: comparison/floats/operators-on-nested-nan
    reason: *comparison-nan
    mismatches:
      - kind: stdout
        observed: |
          true true false false
          false true false true
  - id: generated/comparison/order
    reason: *comparison-nan
    features: [relation-on-nan]
    case: comparison/floats/operators-on-nested-nan
    mismatches:
      - { kind: stdout, observations: [relation] }

  - id: comparison/floats/identity-is-no-shortcut
    reason: &comparison-identity >-
      Generic equality answers true for one object on both sides before it looks at the fields or calls Equals.
    mismatches:
      - { kind: stdout, observed: "true true true\n" }
  - id: comparison/custom/equals-is-called-on-the-same-object
    reason: *comparison-identity
    mismatches:
      - { kind: stdout, observed: "true\n" }

  - id: comparison/found-by-generators/nullable-set-without-the-flag
    reason: &nullable-set-without-the-flag >-
      Without --checknulls+, equality of a nullable set or map calls the Equals of the left operand with no test for
      null.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: TypeError }
  - id: generated/comparison/nullable-fields
    reason: *nullable-set-without-the-flag
    features: [without-checknulls]
    case: comparison/found-by-generators/nullable-set-without-the-flag
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: TypeError }

  - id: comparison/found-by-generators/unequal-on-a-nullable-type
    reason: &unequal-on-a-nullable-type On a System.Nullable, and with --checknulls+ on a nullable reference type, <> is compiled as =, without the negation.
    mismatches:
      - { kind: stdout, observed: "true false false\n" }
  - id: generated/comparison/nullable-fields
    reason: *unequal-on-a-nullable-type
    features: [unequal-on-nullable]
    case: comparison/found-by-generators/unequal-on-a-nullable-type
    mismatches:
      - { kind: stdout, observations: [equal] }
  - id: generated/comparison/equality
    reason: *unequal-on-a-nullable-type
    features: [Nullable, unequal]
    case: comparison/found-by-generators/unequal-on-a-nullable-type
    mismatches:
      - { kind: stdout, observations: [equal] }
  - id: generated/comparison/equality
    reason: *unequal-on-a-nullable-type
    features: [Nullable, inline-unequal]
    case: comparison/found-by-generators/unequal-on-a-nullable-type
    mismatches:
      - { kind: stdout, observations: [equal] }

  - id: comparison/library-types/order-of-char-arrays-is-a-number
    reason: &comparison-array-result >-
      The result of compare on arrays is converted as if it had the type of their elements, and dropped if that is
      unit.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: TypeError }
  - id: comparison/library-types/order-of-unit-arrays-is-returned
    reason: *comparison-array-result
    mismatches:
      - { kind: stdout, observed: "0\n" }
  - id: generated/comparison/nullable-fields
    reason: *comparison-array-result
    features: [unit-array]
    case: comparison/library-types/order-of-unit-arrays-is-returned
    mismatches:
      - { kind: stdout, observations: [compare, relation] }
  - id: generated/comparison/order
    reason: *comparison-array-result
    features: [sign-of-text-arrays]
    case: comparison/library-types/order-of-char-arrays-is-a-number
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: TypeError }
  - id: generated/comparison/order
    reason: *comparison-array-result
    features: [unit-array]
    case: comparison/library-types/order-of-unit-arrays-is-returned
    mismatches:
      - { kind: stdout, observations: [compare, relation] }
  - id: generated/comparison/sorting
    reason: *comparison-array-result
    features: [unit-array]
    case: comparison/library-types/order-of-unit-arrays-is-returned
    mismatches:
      - { kind: stdout, observations: [sort] }
  - id: generated/comparison/sets-and-maps
    reason: *comparison-array-result
    features: [unit-array]
    case: comparison/library-types/order-of-unit-arrays-is-returned
    mismatches:
      - { kind: stdout, observations: [set, map] }

  - id: comparison/library-types/ref-cell-equality
    reason: &comparison-ref >-
      FSharpRef has no Equals, GetHashCode or CompareTo, so cells are equal by reference and each is below every other.
    mismatches:
      - kind: stdout
        observed: |
          false false
          false
  - id: comparison/library-types/ref-cell-order
    reason: *comparison-ref
    mismatches:
      - { kind: stdout, observed: "-1 -1 -1\n" }
  - id: generated/comparison/nullable-fields
    reason: *comparison-ref
    features: [ref]
    case: comparison/library-types/ref-cell-equality
    mismatches:
      - { kind: stdout, observations: [equal, compare, relation] }
  - id: generated/comparison/equality
    reason: *comparison-ref
    features: [ref]
    case: comparison/library-types/ref-cell-equality
    mismatches:
      - { kind: stdout, observations: [equal] }
  - id: generated/comparison/order
    reason: *comparison-ref
    features: [ref]
    case: comparison/library-types/ref-cell-equality
    mismatches:
      - { kind: stdout, observations: [compare, relation] }
  - id: generated/comparison/sorting
    reason: *comparison-ref
    features: [ref]
    case: comparison/library-types/ref-cell-equality
    mismatches:
      - { kind: stdout, observations: [sort, unfinished] }
      - { kind: exception, expected: none, observed: KeyNotFoundException }
  - id: generated/comparison/sets-and-maps
    reason: *comparison-ref
    features: [ref]
    case: comparison/library-types/ref-cell-equality
    mismatches:
      - { kind: stdout, observations: [set, map, unfinished] }
      - { kind: exception, expected: none, observed: KeyNotFoundException }
  - id: generated/comparison/hashed-keys
    reason: *comparison-ref
    features: [ref]
    case: comparison/library-types/ref-cell-equality
    mismatches:
      - { kind: stdout, observations: [hashed, unfinished] }
      - { kind: exception, expected: none, observed: KeyNotFoundException }

  - id: comparison/library-types/some-none-is-below-some-some
    reason: &comparison-some-none >-
      Some None is a wrapper and Some (Some x) is a bare x, whose own comparison puts it below the wrapper.
    mismatches:
      - kind: stdout
        observed: |
          -1
          -1
  - id: generated/comparison/nullable-fields
    reason: *comparison-some-none
    features: [some-none-and-some-some]
    case: comparison/library-types/some-none-is-below-some-some
    mismatches:
      - { kind: stdout, observations: [compare, relation, unfinished] }
      - { kind: exception, expected: none, observed: Error }
  - id: generated/comparison/order
    reason: *comparison-some-none
    features: [some-none-and-some-some]
    case: comparison/library-types/some-none-is-below-some-some
    mismatches:
      - { kind: stdout, observations: [compare, relation, unfinished] }
      - { kind: exception, expected: none, observed: Error }
  - id: generated/comparison/sorting
    reason: *comparison-some-none
    features: [some-none-and-some-some]
    case: comparison/library-types/some-none-is-below-some-some
    mismatches:
      - { kind: stdout, observations: [sort, unfinished] }
      - { kind: exception, expected: none, observed: Error }
  - id: generated/comparison/sets-and-maps
    reason: *comparison-some-none
    features: [some-none-and-some-some]
    case: comparison/library-types/some-none-is-below-some-some
    mismatches:
      - { kind: stdout, observations: [set, map, unfinished] }
      - { kind: exception, expected: none, observed: Error }

  - id: comparison/library-types/some-some-against-some-none
    reason: &comparison-some-decimal >-
      Some (Some x) is a bare x, so the Equals of a decimal is handed the wrapper of Some None, and throws.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: Error }
  - id: generated/comparison/equality
    reason: *comparison-some-decimal
    features: [some-none-and-some-decimal]
    case: comparison/library-types/some-some-against-some-none
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: Error }
  - id: generated/comparison/hashed-keys
    reason: *comparison-some-decimal
    features: [some-none-and-some-decimal]
    case: comparison/library-types/some-some-against-some-none
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: Error }

  - id: comparison/library-types/two-dimensional-arrays
    reason: Fable has no arrays of more than one dimension.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 1 }

  - id: comparison/null/null-string
    reason: &comparison-null-order >-
      Where the type is known to be string, comparison uses the relational operators of JavaScript, which take null as
      the number 0.
    mismatches:
      - kind: stdout
        observed: |
          false 1 1
          false -1
          true 0
  - id: comparison/null/null-string-under-operators
    reason: *comparison-null-order
    mismatches:
      - kind: stdout
        observed: |
          false false
          false false
  - id: generated/comparison/nullable-fields
    reason: *comparison-null-order
    features: [without-checknulls, string]
    case: comparison/null/null-string
    mismatches:
      - { kind: stdout, observations: [compare, relation, equal] }
  - id: generated/comparison/order
    reason: *comparison-null-order
    features: [bare-null-string]
    case: comparison/null/null-string
    mismatches:
      - { kind: stdout, observations: [compare, relation] }
  - id: generated/comparison/sorting
    reason: *comparison-null-order
    features: [bare-null-string]
    case: comparison/null/null-string
    mismatches:
      - { kind: stdout, observations: [sort] }
  - id: generated/comparison/sets-and-maps
    reason: *comparison-null-order
    features: [bare-null-string]
    case: comparison/null/null-string
    mismatches:
      - { kind: stdout, observations: [set, map] }
  - id: generated/comparison/equality
    reason: *comparison-null-order
    features: [bare-null-string]
    case: comparison/null/null-string
    mismatches:
      - { kind: stdout, observations: [equal] }
  - id: generated/comparison/hashed-keys
    reason: *comparison-null-order
    features: [bare-null-string]
    case: comparison/null/null-string
    mismatches:
      - { kind: stdout, observations: [hashed] }

  - id: comparison/null/null-string-hashes
    reason: &comparison-null-hash Where the type is known to be string, hash reads its length without a test for null.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: TypeError }
  - id: generated/comparison/equality
    reason: *comparison-null-hash
    features: [bare-null-string]
    case: comparison/null/null-string-hashes
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: TypeError }
  - id: generated/comparison/hashed-keys
    reason: *comparison-null-hash
    features: [bare-null-string]
    case: comparison/null/null-string-hashes
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: TypeError }

  - id: comparison/null/some-null-is-not-none
    reason: &comparison-some-null Some of a string is erased to the string, so Some null is None.
    mismatches:
      - { kind: stdout, observed: "true 0 true true\n" }
  - id: generated/comparison/nullable-fields
    reason: *comparison-some-null
    features: [some-null]
    case: comparison/null/some-null-is-not-none
    mismatches:
      - { kind: stdout, observations: [equal, compare, relation] }
  - id: generated/comparison/order
    reason: *comparison-some-null
    features: [some-null]
    case: comparison/null/some-null-is-not-none
    mismatches:
      - { kind: stdout, observations: [compare, relation] }
  - id: generated/comparison/sorting
    reason: *comparison-some-null
    features: [some-null]
    case: comparison/null/some-null-is-not-none
    mismatches:
      - { kind: stdout, observations: [sort] }
  - id: generated/comparison/sets-and-maps
    reason: *comparison-some-null
    features: [some-null]
    case: comparison/null/some-null-is-not-none
    mismatches:
      - { kind: stdout, observations: [set, map] }
  - id: generated/comparison/equality
    reason: *comparison-some-null
    features: [some-null]
    case: comparison/null/some-null-is-not-none
    mismatches:
      - { kind: stdout, observations: [equal] }
  - id: generated/comparison/hashed-keys
    reason: *comparison-some-null
    features: [some-null]
    case: comparison/null/some-null-is-not-none
    mismatches:
      - { kind: stdout, observations: [hashed] }

  - id: comparison/overrides/both-icomparables
    reason: Fable gives both CompareTo methods one name, with a warning, and the later one wins.
    mismatches:
      - kind: stdout
        observed: |
          -1
          -1

  - id: comparison/overrides/equals-itself-reaches-override
    reason: &equals-itself-reaches-override >-
      Fable compiles a call of Equals as the = operator, which settles null and identity before it calls the override.
    mismatches:
      - kind: stdout
        observed: |
          true
          true
  - id: comparison/overrides/equals-null-reaches-override
    reason: *equals-itself-reaches-override
    mismatches:
      - { kind: stdout, observed: "false\n" }

  - id: comparison/overrides/override-calls-object
    reason: >-
      Fable compiles base.Equals, where the base is Object, as the = operator on a name that it never defines.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: ReferenceError }

  - id: comparison/reported-bugs/nested-resize-arrays-are-equal-by-reference
    reason: A ResizeArray is a JavaScript array, which generic equality compares by content.
    links: [https://github.com/fable-compiler/Fable/issues/3718]
    mismatches:
      - kind: stdout
        observed: |
          true
          true
          true
          true
          true

  - id: comparison/settings/default-struct-union
    reason: Fable's default value of a struct union has no tag, and so is none of its cases.
    mismatches:
      - kind: stdout
        observed: |
          false
          false

  - id: comparison/settings/large-maps
    reason: The Equals of Fable's Map calls itself once for each entry, and overflows the stack.
    mismatches:
      - { kind: crash, message: overflowed its stack }

  - id: comparison/settings/struct-key-is-copied
    reason: Fable does not copy a mutable struct when it is passed, so the set sees the later change.
    mismatches:
      - { kind: stdout, observed: "false\n" }

  - id: comparison/settings/tuple-keys-in-a-query
    reason: By design, Fable supports a part of .NET, which has no IQueryable.
    links:
      - https://github.com/fable-compiler/fable-compiler.github.io/blob/da75b8312dd51b10075bef7f21e264538a8346d6/docs/docs/javascript/compatibility.md
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0039, line: 1 }
      - { kind: unexpected-diagnostic, severity: error, code: FS0039, line: 2 }
      - { kind: unexpected-diagnostic, severity: error, code: FS0039, line: 3 }

  - id: comparison/signatures/signature-omits-a-constraint
    reason: >-
      Fable keeps only the diagnostics that lie in the file being checked, and so drops this one in the signature.
    mismatches:
      - { kind: missing-diagnostic, severity: error, code: FS0340, file: Search.fsi, line: 2 }

  - id: comparison/structural/anonymous-record-holding-none
    reason: &comparison-absent-field >-
      A field that is written None is left out of an anonymous record's object, and objects are ordered by their number
      of keys first.
    mismatches:
      - { kind: stdout, observed: "-1\n" }
  - id: generated/comparison/nullable-fields
    reason: *comparison-absent-field
    features: [none-in-anonymous-record]
    case: comparison/structural/anonymous-record-holding-none
    mismatches:
      - { kind: stdout, observations: [compare, relation] }
  - id: generated/comparison/order
    reason: *comparison-absent-field
    features: [none-in-anonymous-record]
    case: comparison/structural/anonymous-record-holding-none
    mismatches:
      - { kind: stdout, observations: [compare, relation] }
  - id: generated/comparison/sorting
    reason: *comparison-absent-field
    features: [none-in-anonymous-record]
    case: comparison/structural/anonymous-record-holding-none
    mismatches:
      - { kind: stdout, observations: [sort] }
  - id: generated/comparison/sets-and-maps
    reason: *comparison-absent-field
    features: [none-in-anonymous-record]
    case: comparison/structural/anonymous-record-holding-none
    mismatches:
      - { kind: stdout, observations: [set, map] }

  - id: comparison/structural/numeric-field-names
    reason: >-
      Records are compared in the order of Object.keys, which lists names that are numbers first and ascending.
    mismatches:
      - { kind: stdout, observed: "1\n" }

  - id: comparison/structural/structural-equatable
    reason: &comparison-comparers The generic comparers of LanguagePrimitives are missing, or cannot be called.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: TypeError }
  - id: comparison/threads/structural-compare-to-null
    reason: *comparison-comparers
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 3 }
  - id: comparison/threads/structural-compare-to-with-another-type
    reason: *comparison-comparers
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 4 }
  - id: generated/comparison/equality
    reason: *comparison-comparers
    features: [structural-interface]
    case: comparison/structural/structural-equatable
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: TypeError }
  - id: generated/comparison/order
    reason: *comparison-comparers
    features: [structural-interface]
    case: comparison/threads/structural-compare-to-null
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, message: GenericComparer }

  - id: comparison/structural/typed-interfaces
    reason: &typed-interfaces Records and unions have only the untyped Equals and CompareTo.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: TypeError }
  - id: generated/comparison/equality
    reason: *typed-interfaces
    features: [typed-interface]
    case: comparison/structural/typed-interfaces
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: TypeError }
  - id: generated/comparison/order
    reason: *typed-interfaces
    features: [typed-interface]
    case: comparison/structural/typed-interfaces
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: TypeError }

  - id: comparison/threads/compare-to-null
    reason: &comparison-compareto-null The CompareTo of Record and Union reads the prototype of its argument before it tests for null.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: TypeError }
  - id: comparison/null/union-against-null
    reason: *comparison-compareto-null
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: TypeError }

  - id: comparison/threads/dog-against-cat
    reason: &comparison-other-type >-
      The CompareTo of Record and Union answers -1 for a value of another class, from either side, and never throws.
    links: [https://github.com/fable-compiler/Fable/issues/1981]
    mismatches:
      - { kind: exception, expected: InvalidCastException, observed: none }
  - id: comparison/threads/dog-and-cat-in-one-set
    reason: *comparison-other-type
    links: [https://github.com/fable-compiler/Fable/issues/1981]
    mismatches:
      - { kind: exception, expected: InvalidCastException, observed: none }
  - id: comparison/threads/map-keyed-by-an-interface
    reason: *comparison-other-type
    links: [https://github.com/fable-compiler/Fable/issues/1981]
    mismatches:
      - { kind: exception, expected: InvalidCastException, observed: KeyNotFoundException }
  - id: comparison/threads/single-case-unions-behind-an-interface
    reason: *comparison-other-type
    links: [https://github.com/fable-compiler/Fable/issues/1981]
    mismatches:
      - { kind: exception, expected: InvalidCastException, observed: none }
  - id: generated/comparison/different-types
    reason: *comparison-other-type
    links: [https://github.com/fable-compiler/Fable/issues/1981]
    features: [uncaught-clash]
    case: comparison/threads/dog-against-cat
    mismatches:
      - { kind: exception, expected: InvalidCastException, observed: none }

  - id: comparison/threads/number-and-string-as-icomparable
    reason: &comparison-unrelated >-
      The generic compare gives a number for any two values, so primitives of different types and objects without
      IComparable never throw.
    mismatches:
      - { kind: exception, expected: ArgumentException, observed: none }
  - id: comparison/threads/adding-through-a-function
    reason: *comparison-unrelated
    mismatches:
      - kind: stdout
        observed: |
          2
          2
      - { kind: exception, expected: ArgumentException, observed: none }
  - id: comparison/classes/unchecked-compare-of-classes
    reason: *comparison-unrelated
    mismatches:
      - { kind: exception, expected: ArgumentException, observed: none }

  - id: measures/annotated-types/nullable-tagged-string
    reason: >-
      Fable's front end takes every MeasureAnnotatedAbbreviation for a struct, as the F# compiler did in 43.10.100.
    links: [https://github.com/dotnet/fsharp/issues/19657]
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0043, line: 3 }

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

  - id: measures/conversions/with-measure-on-native-integers
    reason: &with-measure-missing >-
      Fable does not translate the WithMeasure functions that RFC FS-1091 added for unsigned and native integers.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 2 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 3 }
  - id: measures/conversions/with-measure-on-unsigned-integers
    reason: *with-measure-missing
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 4 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 4 }
  - id: generated/measures/arithmetic
    reason: *with-measure-missing
    features: [unsigned-with-measure]
    case: measures/conversions/with-measure-on-unsigned-integers
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, message: WithMeasure }
  - id: generated/measures/generic-functions
    reason: *with-measure-missing
    features: [unsigned-with-measure]
    case: measures/conversions/with-measure-on-unsigned-integers
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, message: WithMeasure }

  - id: measures/erasure/typeof-erases-inside-arguments
    reason: &unit-in-type-argument Fable's run-time type information keeps the unit of a number that is the argument of another type.
    mismatches:
      - { kind: stdout, observed: "false\n" }
  - id: generated/measures/erasure
    reason: *unit-in-type-argument
    features: [nested-reflection]
    case: measures/erasure/typeof-erases-inside-arguments
    mismatches:
      - { kind: stdout, observations: [nested-reflection] }

  - id: measures/erasure/unit-parameter-is-no-type-parameter
    reason: Fable's run-time type information counts a unit parameter as a generic argument.
    mismatches:
      - { kind: stdout, observed: "true true\n" }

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

  - id: measures/generics/generic-struct-with-an-operator
    reason: &generic-struct-with-an-operator >-
      Fable miscompiles this operator on a struct with a unit parameter, and the result has no fields. The same
      operator works on a record with a unit parameter, and on a struct without one.
    profile: full
    mismatches:
      - { kind: stdout, observed: "undefined\n" }
  - id: measures/generics/generic-struct-with-an-operator
    reason: *generic-struct-with-an-operator
    profile: portable
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: TypeError }

  - id: measures/limits/decimal-range
    reason: &decimal-range A decimal range adds the step to its last element before it looks at the end, and overflows.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: Error }
  - id: measures/limits/decimal-range-with-a-unit
    reason: *decimal-range
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: Error }

  - id: measures/literals/attribute-argument-with-a-unit
    reason: "By design, Fable's reflection is partial: it has no GetCustomAttributes."
    links:
      - https://github.com/fable-compiler/fable-compiler.github.io/blob/da75b8312dd51b10075bef7f21e264538a8346d6/docs/docs/javascript/compatibility.md
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 8 }

  - id: measures/literals/hex-float-with-unit
    reason: >-
      The JavaScript build of the front end refuses a float that is written by its bits, with a unit or without.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS1153, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS1153, line: 4 }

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

  - id: measures/nullness/to-string-is-not-nullable
    reason: >-
      Fable's front end gives ToString of a number with a unit a nullable result, as the F# compiler did in 43.10.100.
    links: [https://github.com/dotnet/fsharp/issues/17539]
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 2 }
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 3 }
      - { kind: unexpected-diagnostic, severity: warning, code: FS3261, line: 3 }

  - id: measures/operators/remainder-of-a-large-decimal
    reason: &remainder-of-a-large-decimal The remainder of two decimals loses its fraction when the dividend has 29 digits.
    mismatches:
      - { kind: stdout, observed: "false\n" }
  - id: generated/measures/arithmetic
    reason: *remainder-of-a-large-decimal
    features: [large-decimal-remainder]
    case: measures/operators/remainder-of-a-large-decimal
    mismatches:
      - { kind: stdout, observations: [large-decimal-remainder] }
  - id: generated/measures/generic-functions
    reason: *remainder-of-a-large-decimal
    features: [large-decimal-remainder]
    case: measures/operators/remainder-of-a-large-decimal
    mismatches:
      - { kind: stdout, observations: [large-decimal-remainder] }

  - id: measures/operators/repeated-sign
    reason: &repeated-plus Fable writes +(+x) as ++x, which JavaScript reads as an increment.
    mismatches:
      - { kind: stdout, observed: "5 4\n" }
  - id: generated/measures/arithmetic
    reason: *repeated-plus
    features: [repeated-plus]
    case: measures/operators/repeated-sign
    mismatches:
      - { kind: stdout, observations: [repeated-plus, unfinished] }
      - { kind: exception, expected: none, observed: SyntaxError }
      - { kind: exception, expected: none, observed: TypeError }
      - { kind: exception, expected: none, observed: ReferenceError, message: prefix operation }
  - id: generated/measures/generic-functions
    reason: *repeated-plus
    features: [repeated-plus]
    case: measures/operators/repeated-sign
    mismatches:
      - { kind: stdout, observations: [repeated-plus, unfinished] }
      - { kind: exception, expected: none, observed: SyntaxError }
      - { kind: exception, expected: none, observed: TypeError }
      - { kind: exception, expected: none, observed: ReferenceError, message: prefix operation }

  - id: measures/settings/checked-overflow
    reason: By design, Fable does not check numbers for overflow.
    links:
      - https://github.com/fable-compiler/fable-compiler.github.io/blob/da75b8312dd51b10075bef7f21e264538a8346d6/docs/docs/javascript/compatibility.md
    mismatches:
      - { kind: exception, expected: OverflowException, observed: none }

  - id: measures/settings/entry-point-result
    reason: Fable drops what an entry point returns.
    mismatches:
      - { kind: exit, expected: "3", observed: "0" }

  - id: measures/settings/sizeof-unit
    reason: Fable does not support sizeof.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FABLE, line: 4 }

  - id: measures/syntax/bracket-after-a-factor
    reason: >-
      The specification's grammar lets a bracketed unit follow another factor. The parser reads a unit in a type as a
      type application, which takes only a name there, though it accepts the same spelling in a constant.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0010, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS0010, line: 3 }

  - id: measures/threads/retype-by-empty-inline-il
    reason: The compiler service that is built for JavaScript refuses all inline IL, even with no instruction.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, line: 2 }

  - id: programs/found-by-programs/operands-of-a-lambda
    reason: &operands-of-a-lambda >-
      Fable binds the arguments of a lambda that is applied at once from the right. Inlined operators, and a function
      that is given a tuple for two of its parameters, become such a lambda.
    mismatches:
      - kind: stdout
        observed: |
          b
          a
          function
          value
          2
  - id: generated/programs/whole
    reason: *operands-of-a-lambda
    features: [operands-of-a-lambda]
    case: programs/found-by-programs/operands-of-a-lambda
    mismatches:
      - { kind: stdout, observations: [operands-of-a-lambda, missing operands-of-a-lambda, extra operands-of-a-lambda] }

  - id: programs/found-by-programs/operands-of-an-array-function
    reason: &operands-of-an-array-function >-
      Fable makes Array.exists, filter and iter into methods of the array, which is then evaluated before the function.
    mismatches:
      - kind: stdout
        observed: |
          array
          predicate
          found
  - id: generated/programs/whole
    reason: *operands-of-an-array-function
    features: [operands-of-an-array-function]
    case: programs/found-by-programs/operands-of-an-array-function
    mismatches:
      - { kind: stdout, observations: [operands-of-an-array-function, missing operands-of-an-array-function, extra operands-of-an-array-function] }

  - id: programs/found-by-programs/struct-case-bound-in-a-module
    reason: &struct-case-bound-in-a-module For a module-level pattern on a struct union Fable names a copy of the value that it never declares.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: ReferenceError }
  - id: generated/patterns/first-matching-rule
    reason: *struct-case-bound-in-a-module
    features: [struct-at-module-level]
    case: programs/found-by-programs/struct-case-bound-in-a-module
    mismatches:
      - { kind: stdout, observations: [unfinished] }
      - { kind: exception, expected: none, observed: ReferenceError }

  - id: programs/found-by-programs/thunk-that-reads-a-mutable
    reason: &thunk-that-reads-a-mutable >-
      Fable shortens fun () -> state to the function that holds the mutable value, which takes the unit that it is then
      given for a new value.
    mismatches:
      - { kind: stdout, observed: "lost\n" }
  - id: generated/programs/whole
    reason: *thunk-that-reads-a-mutable
    features: [thunk-of-a-global]
    case: programs/found-by-programs/thunk-that-reads-a-mutable
    mismatches:
      - { kind: stdout, observations: [thunk-of-a-global, missing thunk-of-a-global, extra thunk-of-a-global] }

  - id: programs/found-by-programs/unused-part-is-evaluated
    reason: &unused-part-is-evaluated >-
      Fable folds fst of a tuple, defaultArg of Some, and the test of a case that has just been built, and drops the
      effects of the other parts.
    mismatches:
      - { kind: stdout, observed: "1\n" }
  - id: generated/programs/whole
    reason: *unused-part-is-evaluated
    features: [unused-part]
    case: programs/found-by-programs/unused-part-is-evaluated
    mismatches:
      - { kind: stdout, observations: [unused-part, missing unused-part, extra unused-part] }

  - id: everyday/case-names/name-behind-an-interface
    reason: GetType() is resolved at compile time, so it gives the interface and not the union behind it.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: Exception }

  - id: everyday/option-functions/arguments-in-order
    reason: >-
      Fable expands Option.defaultValue and Option.orElse in place, and evaluates the option before the first argument.
    mismatches:
      - kind: stdout
        observed: |
          some
          default
          mapper
          none
          first
          second

  - id: everyday/reporting-a-failure/failure-misses-a-declared-exception
    reason: The run-time library's Failure pattern does not test the type, so it matches every exception.
    mismatches:
      - { kind: stdout, observed: "failure\n" }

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

  - id: programs/found-by-programs/object-in-a-base-argument
    reason: Before an object expression in a constructor Fable reads `this`, which JavaScript forbids until `super` has returned.
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: ReferenceError }

  - id: programs/found-by-programs/lambda-that-calls-an-object-expression
    reason: Fable puts no brackets round an arrow function's body that starts with an object, so it is read as a block.
    links: [https://github.com/fable-compiler/Fable/issues/3632]
    mismatches:
      - { kind: stdout, observed: "" }
      - { kind: exception, expected: none, observed: SyntaxError }
