# Known failures of the compiler in the .NET 10 SDK. docs/findings.md gives the right and the observed result of each fault.
format: 1
known:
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
      - { kind: missing-diagnostic, severity: warning, code: FS0026 }
  - id: patterns/known-faults/partial-active-pattern-keeps-unreachable-rules
    reason: &patterns-partial >-
      A partial active pattern that a guard or another test follows makes the compiler take the rules in groups, and
      it then reports no unreachable rule in that match.
    links: [https://github.com/dotnet/fsharp/issues/7177]
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 6 }
  - id: generated/patterns/unreachable-rule-active
    reason: *patterns-partial
    links: [https://github.com/dotnet/fsharp/issues/7177]
    features: [partial-before-test]
    case: patterns/known-faults/partial-active-pattern-keeps-unreachable-rules
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026 }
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
  - id: generated/patterns/incomplete-match
    reason: *patterns-repeated
    links: [https://github.com/dotnet/fsharp/issues/18118]
    features: [repeated-test]
    case: patterns/known-faults/repeated-test-in-and-pattern
    mismatches:
      - { kind: unexpected-diagnostic, severity: warning, code: FS0025 }
      - { kind: unexpected-diagnostic, severity: warning, code: FS0104 }
  - id: patterns/known-faults/rule-after-a-repeated-test
    reason: *patterns-repeated
    links: [https://github.com/dotnet/fsharp/issues/18118]
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026, line: 4 }
  - id: generated/patterns/unreachable-rule-active
    reason: *patterns-repeated
    links: [https://github.com/dotnet/fsharp/issues/18118]
    features: [repeated-test]
    case: patterns/known-faults/rule-after-a-repeated-test
    mismatches:
      - { kind: missing-diagnostic, severity: warning, code: FS0026 }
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
      - { kind: missing-diagnostic, severity: warning, code: FS0026 }
  - id: patterns/combinators/fields-of-two-cases-under-and
    reason: >-
      The compiler takes the first fields of two cases for one value when a conjunction asks for both cases, and puts
      constants of two types in one switch.
    mismatches:
      - { kind: crash, message: these matches should never be needed }
  - id: patterns/combinators/one-array-on-both-sides-of-and
    reason: >-
      The compiler keeps a path on which an array has two lengths, and reports an internal error when it looks there
      for a value that no rule matches.
    mismatches:
      - { kind: crash, message: failure during counter example generation }
  - id: patterns/constants/uint32-across-the-sign-bit
    reason: >-
      The compiler stops with an internal error. It puts 2147483647u and 2147483648u in one switch as neighbours, and
      its code generator then finds that switch not dense.
    mismatches:
      - { kind: crash, message: non-dense integer matches }

  - id: unions/representations/is-property-beside-a-null-case
    reason: &unions-missing-getter >-
      Under UseNullAsTrueValue a union of four or more cases gets no methods for its Is properties, so a call that the
      optimiser has not inlined cannot be written.
    optimize: off
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014, line: 1 }
  - id: generated/unions/is-values
    reason: *unions-missing-getter
    optimize: off
    features: [null-among-many]
    case: unions/representations/is-property-beside-a-null-case
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014 }
      # In a generic union the missing method is found only at run time.
      - { kind: exception, expected: none, observed: MissingMethodException }
      - { kind: stdout }
  - id: generated/unions/is-visibility
    reason: *unions-missing-getter
    optimize: off
    features: [null-among-many]
    case: unions/representations/is-property-beside-a-null-case
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS2014 }
  - id: unions/representations/null-case-among-many
    reason: From four cases on the compiler tells cases apart by an integer tag, and silently ignores UseNullAsTrueValue.
    links: [https://github.com/dotnet/fsharp/issues/711]
    mismatches:
      - { kind: stdout, observed: "false\n" }

  - id: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    reason: &comparison-sbyte >-
      FSharp.Core tests for byte[] to take a fast path, and the runtime lets an sbyte[] pass that test, so its
      elements are compared without their sign.
    links: [https://github.com/dotnet/fsharp/issues/5263]
    mismatches:
      - { kind: stdout, observed: "false true\n1\n" }
  - id: generated/comparison/order
    reason: *comparison-sbyte
    links: [https://github.com/dotnet/fsharp/issues/5263]
    features: [sbyte-array]
    case: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    mismatches:
      - { kind: stdout }
  - id: generated/comparison/sorting
    reason: *comparison-sbyte
    links: [https://github.com/dotnet/fsharp/issues/5263]
    features: [sbyte-array]
    case: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    mismatches:
      - { kind: stdout }
  - id: generated/comparison/sets-and-maps
    reason: *comparison-sbyte
    links: [https://github.com/dotnet/fsharp/issues/5263]
    features: [sbyte-array]
    case: comparison/reported-bugs/sbyte-arrays-compare-with-sign
    mismatches:
      - { kind: stdout }

  - id: measures/syntax/bracket-after-a-factor
    reason: >-
      The specification's grammar lets a bracketed unit follow another factor. The parser reads a unit in a type as a
      type application, which takes only a name there, though it accepts the same spelling in a constant.
    mismatches:
      - { kind: unexpected-diagnostic, severity: error, code: FS0010, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS1241, line: 3 }
      - { kind: unexpected-diagnostic, severity: error, code: FS0010, line: 3 }
