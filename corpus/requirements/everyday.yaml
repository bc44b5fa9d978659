requirements:
  - id: everyday.shadowed-pattern
    level: must
    text: An active pattern case name means its latest declaration whatever the input's type, unless a module name selects another.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/inference-procedures.md#name-resolution-in-patterns
    rejects: true
  - id: everyday.case-name
    level: must
    text: Reflection gives the bare name of a union value's case, which ToString and Enum.GetName do not in general.
    basis: Relied on from FSharp.Core
    portable: false
  - id: everyday.list-of-cases
    level: must
    text: A list of a union holds values built with its cases and separated by semicolons, since a comma makes a tuple.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#list-expressions
    rejects: true
  - id: everyday.commas-in-a-list
    level: should
    text: From F# 11 FS3886 is on a list whose only item is a tuple without parentheses, and on no other.
    basis: https://github.com/dotnet/fsharp/pull/19398
    rejects: true
  - id: everyday.expected-value
    level: must
    text: Equality of unions compares the case and each field by its own equality, and only a pattern can leave a field out.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#behavior-of-the-generated-objectequals-implementation
    rejects: true
  - id: everyday.list-recursion
    level: must
    text: A function over a list evaluates the input of its match first, then takes the first rule that fits the head and tail.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#list-patterns
  - id: everyday.rank-by-declaration
    level: must
    text: Union values rank by the order in which their cases are declared, and by their fields only within one case.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#behavior-of-the-generated-compareto-implementations
  - id: everyday.naming-the-input
    level: must
    text: The input of a match is evaluated once, and is named by a pattern in a rule or by a let that ends with its block.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#pattern-matching-expressions-and-functions
    rejects: true
  - id: everyday.application-before-cons
    level: must
    text: Function application binds tighter than the cons operator.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/basic-grammar-elements.md#precedence-of-symbolic-operators-and-patternexpression-constructs
    rejects: true
  - id: everyday.guard-of-a-rule
    level: must
    text: A guard belongs to a whole rule, so a condition on one alternative has to be a pattern.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#guarded-pattern-rules
    rejects: true
  - id: everyday.sequence-has-no-pattern
    level: must
    text: Neither a library value nor a list pattern matches a sequence, which a guard or an active pattern has to test.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#named-patterns
    rejects: true
  - id: everyday.if-without-else
    level: must
    text: An else belongs to the nearest if that its column allows, and an if left without one has type unit.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#conditional-expressions
    rejects: true
  - id: everyday.tuple-shape
    level: must
    text: A tuple is one value of fixed length, and is neither a list, nested pairs nor a series of arguments.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#tuple-expressions
    rejects: true
  - id: everyday.recursive-union
    level: must
    text: A recursive union is taken apart by patterns that name its cases, at any depth and in parameters too.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#union-case-patterns
    rejects: true
  - id: everyday.growing-a-union
    level: must
    text: A case added to a union is reported at each match that lists the others, and is taken by a wildcard.
    basis: Relied on from the reference compiler
    rejects: true
  - id: everyday.layout-of-rules
    level: must
    text: The column of a line decides which rule it continues and which match a rule belongs to.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/lexical-filtering.md#offside-lines
    rejects: true
  - id: everyday.name-in-a-pattern
    level: must
    text: A name in a pattern binds afresh and never tests an ordinary variable, which takes a guard or a pattern's argument.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/inference-procedures.md#name-resolution-in-patterns
    rejects: true
  - id: everyday.recursive-call
    level: must
    text: A recursive call constrains the types of the function's own parameters, and evaluates its body anew each time.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/inference-procedures.md#processing-recursive-groups-of-definitions
    rejects: true
  - id: everyday.tail-call-in-a-rule
    level: must
    text: A function that calls itself as the last act of a rule uses no more stack for it.
    basis: Relied on from the reference compiler
  - id: everyday.handler-rules
    level: must
    text: The rules of a try-with have the type of its body, need not be complete, and pass on an exception that none matches.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#try-with-expressions
    rejects: true
  - id: everyday.first-success
    level: must
    text: List.tryPick makes no attempt after the first Some, while List.map and List.fold visit every element in order.
    basis: Relied on from FSharp.Core
  - id: everyday.option-functions
    level: must
    text: A function of the Option module evaluates its arguments like any function, and gives what the match that it stands for would.
    basis: Relied on from FSharp.Core, and the order of arguments from the reference compiler
