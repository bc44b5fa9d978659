requirements:
  - id: measures.syntax
    level: must
    text: A unit is built from names and 1 by products, quotients, reciprocals, powers and brackets, and from nothing else.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#measures
    rejects: true
  - id: measures.bracketed-factor
    level: should
    text: In a type, a bracketed unit may follow another factor with no star between them.
    basis: The grammar of the specification allows it, but the reference compiler does not, so no program relies on it
  - id: measures.precedence
    level: must
    text: In a unit, a power binds tightest, then juxtaposition, then star and slash together from the left.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#measures
    rejects: true
  - id: measures.equivalence
    level: must
    text: Two units are the same exactly when the laws of an Abelian group make them so.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#relations-of-measures
    rejects: true
  - id: measures.rational-exponents
    level: should
    text: An exponent may be any fraction with a denominator other than zero, and is exact.
    basis: https://github.com/fsharp/fslang-suggestions/issues/303
    rejects: true
  - id: measures.constants
    level: must
    text: A constant of a primitive number type, and no other, may carry a unit that has no variable.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#constants-annotated-by-measures
    rejects: true
  - id: measures.anonymous
    level: must
    text: An underscore stands for a unit to be inferred, and zero is the only constant that it makes generic.
    basis: Specification, Constants Annotated by Measures; that only zero is generic is relied on from the reference compiler
    rejects: true
  - id: measures.patterns
    level: must
    text: A constant with a unit is a pattern for numbers of that unit.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/patterns.md#simple-constant-patterns
    rejects: true
  - id: measures.primitives
    level: must
    text: The 13 primitive number types, and no others, take a unit and keep their range and precision.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#type-definitions-with-measures-in-the-f-core-library
    rejects: true
  - id: measures.dimensionless
    level: must
    text: A primitive with the unit 1 is the plain primitive.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#type-definitions-with-measures-in-the-f-core-library
  - id: measures.aliases
    level: must
    text: double, single, int8, int32, uint8 and uint32 take a unit as the types that they abbreviate do.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-6.0/FS-1091-Extend-Units-of-Measure.md
    rejects: true
  - id: measures.definitions
    level: must
    text: A Measure definition makes a fresh unit, scoped like a type, with no parameters.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#measure-definitions
    rejects: true
  - id: measures.members
    level: should
    text: A unit may have static members, but no constructor, field or instance member.
    basis: The specification is silent; units are erased, so none has an instance
    rejects: true
  - id: measures.abbreviations
    level: must
    text: An abbreviation is the unit that it expands to, and its expansion must end.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#measure-definitions
    rejects: true
  - id: measures.additive-operators
    level: must
    text: Addition, subtraction and remainder take two numbers of one unit and keep it.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#type-definitions-with-measures-in-the-f-core-library
    rejects: true
  - id: measures.multiplicative-operators
    level: must
    text: Multiplication and division take any two units of one primitive, and multiply or divide them.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#type-definitions-with-measures-in-the-f-core-library
    rejects: true
  - id: measures.arithmetic
    level: must
    text: An expression over one primitive has the unit that its operators give it, and the value that it has without units.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#type-definitions-with-measures-in-the-f-core-library
    rejects: true
  - id: measures.unary-operators
    level: must
    text: Unary minus, unary plus and abs keep the unit, and sign gives a plain int.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#type-definitions-with-measures-in-the-f-core-library
    rejects: true
  - id: measures.sqrt-and-atan2
    level: must
    text: sqrt halves the exponents of its unit, and atan2 takes two numbers of one unit to a plain one.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#type-definitions-with-measures-in-the-f-core-library
    rejects: true
  - id: measures.plain-functions
    level: must
    text: The other mathematical functions take plain numbers only.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#type-definitions-with-measures-in-the-f-core-library
    rejects: true
  - id: measures.comparison
    level: must
    text: Numbers are compared, and used as keys, at one unit and by their plain values.
    basis: Relied on from the reference compiler
    rejects: true
  - id: measures.aggregates
    level: must
    text: Sums and averages of a collection have the unit of its elements.
    basis: Relied on from FSharp.Core
    rejects: true
  - id: measures.solving
    level: must
    text: Equations between units are solved by the group laws, and one with no solution is an error.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#constraint-solving
    rejects: true
  - id: measures.generalization
    level: must
    text: A definition is generic in the unit variables that inference leaves free.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#generalization-of-measure-variables
    rejects: true
  - id: measures.parameters
    level: must
    text: A unit parameter can be declared wherever a type parameter can, and its arguments are checked.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#measure-parameter-definitions
    rejects: true
  - id: measures.sorts
    level: must
    text: Units and types are of different sorts, and neither can stand where the other belongs.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#measure-parameter-definitions
    rejects: true
  - id: measures.conversion-functions
    level: must
    text: A conversion function drops the unit of an integer or a float, as decimal does of a decimal, and converts the plain number.
    basis: Relied on from FSharp.Core
    rejects: true
  - id: measures.with-measure
    level: must
    text: For each primitive, a WithMeasure function of LanguagePrimitives gives a plain number any unit.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-6.0/FS-1091-Extend-Units-of-Measure.md
    rejects: true
  - id: measures.retype
    level: should
    text: Inline IL with no instruction changes the unit of a number and nothing else, and is warned about outside the library.
    basis: https://github.com/fsharp/fslang-design/pull/784
    portable: false
  - id: measures.no-widening
    level: must
    text: Only an int without a unit is widened implicitly.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-6.0/FS-1093-additional-conversions.md
    rejects: true
  - id: measures.printf
    level: must
    text: A number format takes the primitives that it is for, with any unit.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#printf-formats
    rejects: true
    portable: false
  - id: measures.erased-values
    level: must
    text: At run time a number with a unit behaves as the plain number does.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#measure-parameter-erasure
  - id: measures.erased-casts
    level: must
    text: Casts and type tests ignore units.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#measure-parameter-erasure
  - id: measures.erased-reflection
    level: must
    text: Reflection sees neither the units of a type nor its unit parameters.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#measure-parameter-erasure
    portable: false
  - id: measures.erased-members
    level: must
    text: Overloads, interface implementations and static fields are told apart only after units are erased.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#measure-parameter-erasure
    rejects: true
  - id: measures.interfaces
    level: must
    text: A number with a unit is a value type with the comparison, formatting and conversion interfaces, at its own type.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#type-definitions-with-measures-in-the-f-core-library
    rejects: true
  - id: measures.no-generic-math
    level: must
    text: Only a number without a unit implements the interfaces of System.Numerics.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-7.0/FS-1124-interfaces-with-static-abstract-members.md#interaction-with-units-of-measure
    rejects: true
    portable: false
  - id: measures.ranges
    level: must
    text: A range may have a unit when it has a step, and both ends and the step share that unit.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#restrictions
    rejects: true
  - id: measures.si
    level: must
    text: FSharp.Core has the SI units by name and by symbol, related as SI defines them, in namespaces that must be opened.
    basis: Relied on from FSharp.Core
    rejects: true
  - id: measures.range-limits
    level: must
    text: A range of integers or floats, with a unit or without, gives every value between its ends, also when one more step would not fit its type.
    basis: Relied on from FSharp.Core
  - id: measures.decimal-range-limits
    level: should
    text: A range of decimals also ends without overflow when one more step would not fit.
    basis: The specification is silent on overflow; the other number types of FSharp.Core end so
  - id: measures.named-literals
    level: must
    text: A literal or a default value that is made of constants with units has the unit and the value that they give it.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/namespaces-and-modules.md#literal-definitions-in-modules
    rejects: true
  - id: measures.computed-literals
    level: must
    text: A literal that is computed by arithmetic has the unit and the value that its operators give it.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-7.0/FS-1133-arithmetic-in-literals.md
  - id: measures.literal-arguments
    level: should
    text: The name of a literal takes no unit as an argument.
    basis: https://github.com/dotnet/fsharp/issues/6929
  - id: measures.attributes
    level: must
    text: Obsolete and CompilerMessage on a unit are reported at each use of it.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/special-attributes-and-types.md#custom-attributes-recognized-by-f
    rejects: true
  - id: measures.signatures
    level: must
    text: A signature and its implementation agree on units up to their laws, and later files see the units of the signature.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/namespace-and-module-signatures.md#signature-conformance
    rejects: true
  - id: measures.checked-arithmetic
    level: must
    text: The checked operators treat units as the plain ones do, and throw on overflow.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/the-f-library-fsharpcoredll.md#checked-arithmetic-operators
  - id: measures.nullness
    level: should
    text: With nullness checked, a number with a unit is never null, and its members are those of the plain number.
    basis: https://github.com/dotnet/fsharp/issues/17539
    rejects: true
  - id: measures.warnings
    level: should
    text: A unit that is less generic than it is written, a product after a slash and a type test that ignores a unit get a warning.
    basis: Diagnosed by the reference compiler
    rejects: true
  - id: measures.annotated-types
    level: should
    text: A MeasureAnnotatedAbbreviation is told apart by its unit, and is the type that it abbreviates at run time.
    basis: The specification reserves the attribute for FSharp.Core, but libraries such as FSharp.UMX rely on it
    rejects: true
  - id: measures.erased-layout
    level: must
    text: A number with a unit has the size of its primitive.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/units-of-measure.md#type-definitions-with-measures-in-the-f-core-library
    portable: false
  - id: measures.exit-code
    level: must
    text: An entry point returns an int with no unit, which is the exit code of the program.
    basis: Relied on from the reference compiler
    rejects: true
  - id: measures.module-absent
    level: should
    text: Unless measure-module is claimed, FSharp.Core has no Measure module, and a unit is removed by conversion or division.
    basis: https://github.com/fsharp/fslang-design/pull/784
    rejects: true
  - id: measures.module-functions
    level: must
    text: Under measure-module, tag, untag, retag and map work on each of the 13 primitives, and the first three keep the number.
    basis: https://github.com/fsharp/fslang-design/pull/784
  - id: measures.module-map
    level: must
    text: Under measure-module, map applies its function to the plain number and gives the resulting number any unit.
    basis: https://github.com/fsharp/fslang-design/pull/784
    rejects: true
  - id: measures.module-collections
    level: must
    text: Under measure-module, a collection changes its unit through its own map, which behaves as it always has.
    basis: https://github.com/fsharp/fslang-design/pull/784
    rejects: true
  - id: measures.module-checks
    level: must
    text: Under measure-module, the functions need the name of their module, and take and give only the types that they are for.
    basis: https://github.com/fsharp/fslang-design/pull/784
    rejects: true
