requirements:
  - id: patterns.incomplete-match
    level: must
    text: Every incomplete match gets FS0025, and a complete match of plain patterns does not.
    basis: Relied on from the reference compiler; decided by Maranget, Warnings for pattern matching (2007)
    rejects: true
  - id: patterns.incomplete-match-guarded
    level: should
    text: FS0025 is exact with guards, conjunctions, arrays and active patterns too.
    basis: The specification is silent; decided by Maranget, Warnings for pattern matching (2007)
  - id: patterns.unreachable-rule
    level: must
    text: FS0026 is only ever on an unreachable rule, and is on every one in a match of plain patterns.
    basis: Relied on from the reference compiler; decided by Maranget, Warnings for pattern matching (2007)
    rejects: true
  - id: patterns.unreachable-rule-guarded
    level: should
    text: FS0026 is exact with guards, conjunctions, arrays and active patterns too.
    basis: The specification is silent; decided by Maranget, Warnings for pattern matching (2007)
    rejects: true
  - id: patterns.enum-incomplete
    level: must
    text: A match that misses only the unnamed values of an enum gets FS0104 instead of FS0025.
    basis: Relied on from the reference compiler
    rejects: true
  - id: patterns.warning-options
    level: must
    text: The warnings of a match are turned off, or into errors, each by its own number, and a directive reaches no other file.
    basis: Relied on from the reference compiler
    rejects: true
  - id: patterns.scoped-nowarn
    level: must
    text: From F# 10 a warning of a match is off from a nowarn directive, and on from a warnon directive, to the next of them or the end of the file.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-10.0/FS-1146-scoped-nowarn.md
    rejects: true
  - id: patterns.first-matching-rule
    level: must
    text: A value takes the first rule whose pattern and guard accept it, with the bindings of that pattern.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md
  - id: patterns.redundant-subpattern
    level: must
    text: Under redundant-subpattern, exactly the or-alternatives that can never be the one that matches get a warning.
    basis: https://github.com/dotnet/fsharp/issues/3448
    rejects: true
  - id: patterns.match-expression
    level: must
    text: A match evaluates its input once, in full and in its turn, and all its bodies have one type.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#pattern-matching-expressions-and-functions
    rejects: true
  - id: patterns.task
    level: must
    text: A match in a task has the effects and the bindings of one outside it, before and after a wait.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-6.0/FS-1097-task-builder.md
    portable: false
  - id: patterns.large-match
    level: must
    text: A match with many constants or cases, dense or sparse, chooses the rule that trying each in order would.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md
  - id: patterns.bounded-compilation
    level: should
    text: A match of a few dozen rules or alternatives compiles within the time limit.
    basis: https://github.com/dotnet/fsharp/issues/18425
  - id: patterns.quotation
    level: should
    text: A quoted match holds the tests that the specification elaborates its patterns to.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#simple-constant-patterns
    portable: false
  - id: patterns.match-failure
    level: must
    text: A value that no rule accepts raises MatchFailureException.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#function-expressions
  - id: patterns.syntax
    level: must
    text: Only what the grammar of patterns derives is a pattern, so a case takes no type arguments.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md
    rejects: true
  - id: patterns.misplaced-forms
    level: should
    text: An attribute in a rule is an error, as is an active pattern that is a member, defines a literal, or has a case with a bar in its name or of an undetermined type.
    basis: The specification is silent; diagnosed by the reference compiler
  - id: patterns.guard
    level: must
    text: A guard is a Boolean over its whole rule's variables, runs only once the pattern has matched, and when false passes the value on.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#guarded-pattern-rules
    rejects: true
  - id: patterns.constant
    level: must
    text: A constant of a primitive type matches the equal values of exactly that type, and a big integer is no such constant.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#simple-constant-patterns
    rejects: true
  - id: patterns.float-constant
    level: must
    text: A floating-point constant matches by IEEE equality, so the two zeros are alike and NaN matches no constant.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#simple-constant-patterns
  - id: patterns.string-constant
    level: must
    text: A string constant matches by ordinal equality, and never matches null.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#simple-constant-patterns
  - id: patterns.variable
    level: must
    text: A variable matches any value and names it, immutably, once in a pattern and for its own rule only.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#named-patterns
    rejects: true
  - id: patterns.distinct-parameters
    level: should
    text: The parameters of one function, lambda or member bind each name once, however deep in their patterns.
    basis: https://github.com/dotnet/fsharp/pull/18984
    rejects: true
  - id: patterns.unused-variable
    level: should
    text: On request, FS1182 is on exactly the variables of a rule that nothing reads and that do not begin with an underscore.
    basis: The specification is silent; the reference compiler offers it as --warnon:1182
    rejects: true
  - id: patterns.wildcard
    level: must
    text: A lone underscore matches any value and binds nothing.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#wildcard-patterns
    rejects: true
  - id: patterns.address
    level: should
    text: A wildcard may discard an address wherever a variable may hold it.
    basis: https://github.com/dotnet/fsharp/issues/18841
    portable: false
  - id: patterns.name-resolution
    level: must
    text: A name in a pattern means the latest case, exception, literal or active pattern in scope, never an ordinary value, and only a bare unknown name is a variable.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/inference-procedures.md#name-resolution-in-patterns
    rejects: true
  - id: patterns.uppercase-variable
    level: should
    text: A capitalised variable of three letters or more in a match's rule gets FS0049.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#named-patterns
    rejects: true
  - id: patterns.lowercase-literal
    level: should
    text: A variable with the name of a lower-case literal in scope gets FS3190.
    basis: https://github.com/dotnet/fsharp/pull/666
    rejects: true
  - id: patterns.literal
    level: must
    text: The name of a literal matches like its constant and takes no argument.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#literal-patterns
    rejects: true
  - id: patterns.decimal-literal
    level: must
    text: From F# 10 a decimal can be a literal, and its name matches the equal values.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-10.0/FS-1148-allow-decimal-constants.md
  - id: patterns.enum
    level: must
    text: A named value of an enum is a literal of the enum type, and matches by its number.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#enum-type-definitions
    rejects: true
  - id: patterns.nameof
    level: must
    text: A nameof pattern is the string constant that the same nameof expression gives.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-5.0/FS-1085-nameof-pattern.md
    rejects: true
  - id: patterns.obsolete
    level: must
    text: An active pattern, literal or enum value that is marked obsolete is reported in a pattern, and no other.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/special-attributes-and-types.md#custom-attributes-recognized-by-f
  - id: patterns.union-case
    level: must
    text: A union case pattern matches that case of the input's type, whatever its representation, and then its fields.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#union-case-patterns
    rejects: true
  - id: patterns.union-case-arguments
    level: must
    text: A union case pattern has one pattern for each field, or one wildcard for them all.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#union-case-patterns
    rejects: true
  - id: patterns.bare-case-wildcard
    level: should
    text: A wildcard after a case without fields compiles, and gets FS3548.
    basis: The specification gives such a case no argument; the reference compiler warns so that old programs compile
    rejects: true
  - id: patterns.named-fields
    level: must
    text: Any of the fields of a case can be matched by name, each once and in any order.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#union-case-patterns
    rejects: true
  - id: patterns.default-field-names
    level: should
    text: A pattern can name an unnamed field by Item and its position.
    basis: The specification gives these names only to the compiled form
  - id: patterns.exception
    level: must
    text: An exception definition gives a pattern that matches that exception and its fields, and no set of them is complete.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#exception-definitions
    rejects: true
  - id: patterns.tuple
    level: must
    text: A tuple pattern matches a tuple of the same length, item by item.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md
    rejects: true
  - id: patterns.struct-tuple
    level: must
    text: A struct tuple pattern matches struct tuples only, item by item.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-4.1/FS-1006-struct-tuples.md
    rejects: true
  - id: patterns.record
    level: must
    text: A record pattern matches the fields that it names, which must all belong to one record type.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#record-patterns
    rejects: true
  - id: patterns.list
    level: must
    text: List and cons patterns match the empty and non-empty cases of a list, and no other collection.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#list-patterns
    rejects: true
  - id: patterns.array
    level: must
    text: An array pattern matches an array of exactly its length, item by item.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#array-patterns
  - id: patterns.null-array
    level: should
    text: A null array matches no array pattern.
    basis: The specification is silent; a null array has no length
  - id: patterns.or
    level: must
    text: An or-pattern matches when either side does, with the bindings of the leftmost side that matches.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#disjunctive-patterns
  - id: patterns.or-variables
    level: must
    text: Both sides of an or-pattern bind the same variables at the same types.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#disjunctive-patterns
    rejects: true
  - id: patterns.and
    level: must
    text: A conjunction matches when both sides do, and binds the distinct variables of both.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#conjunctive-patterns
    rejects: true
  - id: patterns.as
    level: must
    text: An as pattern gives a new name to the value that the pattern on its left matches.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#as-patterns
    rejects: true
  - id: patterns.as-pattern
    level: must
    text: The right side of as may be any pattern, which must match too, at the type that a test on the left has found.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-6.0/FS-1105-Non-variable-patterns-to-the-right-of-as-patterns.md
    rejects: true
  - id: patterns.precedence
    level: must
    text: From loosest to tightest, patterns group by as, bar, comma, ampersand, cons and application.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/basic-grammar-elements.md#precedence-of-symbolic-operators-and-patternexpression-constructs
  - id: patterns.annotation
    level: must
    text: An annotation in a pattern states a type at compile time and tests nothing.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#type-annotated-patterns
    rejects: true
  - id: patterns.type-test
    level: must
    text: A type test matches the non-null values whose run-time type is that type or a subtype, and binds them at that type.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#dynamic-type-test-patterns
  - id: patterns.type-test-arguments
    level: must
    text: A type test tells types apart by their type arguments, and can test for a type parameter.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#evaluating-dynamic-type-test-expressions
    portable: false
  - id: patterns.type-test-input
    level: must
    text: The tested type must be a subtype of the input's known type, and a test that always holds gets a warning.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#dynamic-type-test-patterns
    rejects: true
  - id: patterns.type-test-unreachable
    level: must
    text: A type test gets FS0026 after a test for the same type or a supertype, and not after one for a subtype.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#dynamic-type-test-patterns
    rejects: true
  - id: patterns.null
    level: must
    text: The null pattern matches the values represented by null, at types that admit the null literal.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#null-patterns
    rejects: true
  - id: patterns.null-representation
    level: must
    text: Once boxed, None and the unit value match the null pattern.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/types-and-type-constraints.md#nullness
    portable: false
  - id: patterns.nullable
    level: must
    text: From F# 9 a nullable reference can be matched with null, with Null and NonNull, and with NonNullQuick.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1060-nullable-reference-types.md
  - id: patterns.null-narrowing
    level: must
    text: Where nullness is checked, a variable is not null after unguarded rules for null in its place, in a match of any form, and may be null otherwise.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1060-nullable-reference-types.md#pattern-matching
    rejects: true
  - id: patterns.null-narrowing-exact
    level: should
    text: Where nullness is checked, an item of a tuple is not null whenever the rules above leave it no null to take.
    basis: https://github.com/dotnet/fsharp/issues/19042
  - id: patterns.null-checking
    level: must
    text: Only where nullness is checked, FS3261 is on a null pattern or a null result at a reference type that excludes null.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1060-nullable-reference-types.md
    rejects: true
  - id: patterns.active-definition
    level: must
    text: An active pattern is a function, top-level, local or a parameter, with capitalised case names, and is never both multi-case and partial.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#active-patterns
    rejects: true
  - id: patterns.active-is-a-function
    level: must
    text: An active pattern is bound to a value of a function type, and to no other.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#active-patterns
    rejects: true
  - id: patterns.active-total
    level: must
    text: A single-case active pattern applies its function to the input and matches the result.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#active-patterns
    rejects: true
  - id: patterns.active-multi-case
    level: must
    text: A multi-case active pattern has up to seven cases, and the Choice that it returns says which one matches.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#active-patterns
    rejects: true
  - id: patterns.active-partial
    level: must
    text: A partial active pattern matches when its function returns Some of a value that the pattern after it matches.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#active-patterns
    rejects: true
  - id: patterns.active-parameters
    level: must
    text: A single-case or partial active pattern may take arguments, which are expressions and belong to each use.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#active-patterns
    rejects: true
  - id: patterns.active-struct
    level: must
    text: A partial active pattern with a Struct return attribute returns a value option.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-6.0/FS-1039-struct-representation-for-active-patterns.md
    rejects: true
  - id: patterns.active-return-type
    level: must
    text: From F# 9 a partial active pattern may return a value option with no attribute, or a Boolean, which carries no result.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1140-boolean-returning-and-return-type-directed-partial-active-patterns.md
    rejects: true
  - id: patterns.active-evaluation
    level: must
    text: An active pattern runs only if reading the rules from left to right and top to bottom reaches it, though perhaps more than once.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#active-patterns
  - id: patterns.function
    level: must
    text: A function expression is a function of one argument that matches it against its rules.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#pattern-matching-expressions-and-functions
    rejects: true
  - id: patterns.lambda
    level: must
    text: Each argument of a lambda is an unguarded pattern, and they are matched in order once all have arrived.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#function-expressions
    rejects: true
  - id: patterns.parameters
    level: must
    text: The parameters of functions and members are patterns, matched as a lambda's are, but those of a primary constructor are simple.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#function-definition-expressions
    rejects: true
  - id: patterns.let
    level: must
    text: A let that is not recursive matches its value against any pattern, at once, and defines its variables.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#value-definition-expressions
    rejects: true
  - id: patterns.use
    level: must
    text: A use binding takes a variable or a wildcard, and no pattern that takes its value apart.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-6.0/FS-1102-discards-on-use-bindings.md
    rejects: true
  - id: patterns.use-disposal
    level: should
    text: A use binding that gives its value two names disposes of it once.
    basis: https://github.com/dotnet/fsharp/issues/12300
  - id: patterns.for
    level: must
    text: A for loop matches each item against its pattern and skips those that do not match, with FS0025 if any could be skipped.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#sequence-iteration-expressions
    rejects: true
  - id: patterns.try-with
    level: must
    text: A handler matches the exception against its rules, need not be complete, and passes on an exception that none accepts.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#evaluating-try-with-expressions
    rejects: true
  - id: patterns.handler-in-a-comprehension
    level: must
    text: A handler in a sequence, list or array expression chooses and runs its rule as a plain one does, though a guard may run twice.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-8.0/FS-1134-try-with-in-sequence-expressions.md
    rejects: true
  - id: patterns.computation-expression
    level: must
    text: In a computation expression, let!, and!, match! and handlers take patterns as their plain forms do.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#computation-expressions
    rejects: true
  - id: patterns.across-boundaries
    level: must
    text: Literals, enums, exceptions, active patterns and inline matches mean the same in a later file or another assembly.
    basis: Relied on from the reference compiler
    rejects: true
  - id: patterns.signature
    level: must
    text: Later files see exactly the active patterns and literals of a signature, and a literal has the value given there.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/namespace-and-module-signatures.md#signature-conformance
    rejects: true
