# What the open threads ask for. None has shipped, so each is checked only when a candidate claims it.
# `reading` is where the suite stands on a point that the thread leaves open.
proposals:
  - id: redundant-subpattern
    text: Warn on an or-alternative that can never be the one that matches, in a rule that is reachable.
    source: https://github.com/dotnet/fsharp/issues/3448
    reading: >-
      An alternative is redundant when the unguarded rules above it and the alternatives to its left leave it no
      value. The warning starts on the line of the outermost such alternative, at any depth of nesting. An unreachable
      rule gets FS0026, and may get this warning too. A guard may fail and a partial active pattern may not match, so
      neither covers anything. Alternatives that overlap within one guarded rule may or may not be reported. Every
      pattern is checked, also outside a match, and types and constants count for what they are, not how they are spelt.

  - id: single-case-is-generated
    text: A union with one case has an Is property for it, which is always true.
    source: https://github.com/fsharp/fslang-suggestions/issues/1394
    excludes: [single-case-is-user-defined]
    reading: >-
      The property follows the rules of RFC FS-1079 for larger unions: visible from F# 9, as accessible as the case,
      absent under DefaultAugmentation(false), and a member of the same name is FS0023. A signature that shows the
      case shows the property, and one that hides the case hides it.

  - id: single-case-is-user-defined
    text: A union with one case has no Is property, and declaring a member of that name is no longer FS0023.
    source: https://github.com/fsharp/fslang-suggestions/issues/1394
    excludes: [single-case-is-generated]
    reading: >-
      The member is an ordinary one, of any type, which a signature shows only by naming it. Cases about it apply from
      F# 9. Larger unions keep FS0023.

  - id: measure-module
    text: Measure.tag, untag, retag and map add, remove, replace and convert the unit of each of the 13 primitives.
    source: https://github.com/fsharp/fslang-design/pull/784
    reading: >-
      The four functions live in Microsoft.FSharp.Core.Measure, which needs qualified access. Units come from type
      annotations, never from explicit type arguments, whose number the thread leaves open. `map` hands its function the
      number without its unit, and its result may take any unit. Collections go through their own `map`, and Array.map
      still copies.

  - id: compareto-type-check
    text: A generated CompareTo tests the type of its argument before it casts, and throws ArgumentException.
    source: https://github.com/dotnet/fsharp/issues/5380
    excludes: [cross-type-total-order]
    reading: >-
      It holds for records, unions and structs, those of FSharp.Core among them, for IComparable and
      IStructuralComparable, and for ArgumentException itself rather than a subclass. Another type argument makes
      another type, and another unit does not. Comparison with null and within one type is unchanged.

  - id: cross-type-total-order
    text: Records and unions of different types compare in some lawful total order.
    source: https://github.com/dotnet/fsharp/issues/5380
    excludes: [compareto-type-check]
    reading: >-
      Any order will do that is antisymmetric and transitive, never calls values of different types equal, and is
      unchanged within one type. It spans assemblies, FSharp.Core among them. No case says which type comes first, or
      compares a record with a primitive.

  - id: interface-comparison-warning
    text: Warn where a type parameter with the comparison constraint is instantiated at an interface type.
    source: https://github.com/dotnet/fsharp/issues/5380
    reading: >-
      The warning is required on a line that uses a generic function, value, operator, method, static member or active
      pattern, or makes an object, record or union, with the interface itself for a constrained parameter. It is allowed
      on a line that only mentions such a type, as an annotation or through an instance member, and where the interface
      is nested in the argument. A line with no such type gets none.
