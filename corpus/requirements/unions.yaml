requirements:
  - id: unions.definition-forms
    level: must
    text: A union is a list of cases without numbers, and its members either align with its bars or stand between with and end.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#withend-in-union-type-definitions
    rejects: true
  - id: unions.union-or-abbreviation
    level: must
    text: A lone name defines an abbreviation when it names a type and a union otherwise, and a bar always defines a union.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#union-type-definitions
    rejects: true
  - id: unions.case-names
    level: must
    text: A case name begins with a capital letter and holds no character that a type's name may not.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#union-type-definitions
    rejects: true
  - id: unions.lower-case-names
    level: must
    text: A union with RequireQualifiedAccess may have lower-case case names.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-7.0/FS-1126-allow-lower-case-du-cases%20when-require-qualified-access-is%20specified.md
    rejects: true
  - id: unions.distinct-cases
    level: must
    text: The cases of a union have different names, one of which may be the type's.
    basis: Relied on from the reference compiler
    rejects: true
  - id: unions.generic-and-recursive
    level: must
    text: A field may use the union's type parameters and any type of its recursive group, and a case of generalisable arguments is generalisable.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md
    rejects: true
  - id: unions.sealed-reference-type
    level: must
    text: A union is one sealed reference type, without the null literal, that all its cases share.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/types-and-type-constraints.md
    rejects: true
  - id: unions.construction
    level: must
    text: A case takes one argument of the right type for each field, evaluates them in order and holds their values.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/expressions.md#evaluating-union-cases
    rejects: true
  - id: unions.case-as-function
    level: must
    text: A case with fields that is given no argument is a function of one value or one tuple.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/inference-procedures.md#resolving-application-expressions
    rejects: true
  - id: unions.tuple-field
    level: must
    text: A tuple type in parentheses is one field, and without them one field for each part.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#union-type-definitions
    rejects: true
  - id: unions.field-names
    level: must
    text: A field may have a name, unique within its case, by which a pattern reads it.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#union-type-definitions
    rejects: true
  - id: unions.named-arguments
    level: must
    text: The arguments of a case may be given by field name, each field exactly once.
    basis: Relied on from the reference compiler
    rejects: true
  - id: unions.case-scope
    level: must
    text: Cases are in scope wherever their module is open, the latest of a name winning, and can be reached through their type.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/inference-procedures.md#name-resolution-in-expressions
    rejects: true
  - id: unions.qualified-access
    level: must
    text: The cases of a union with RequireQualifiedAccess are reached only through the name of the type.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#union-type-definitions
    rejects: true
  - id: unions.shadowed-case
    level: should
    text: On request, FS3582 is on a function that takes the name of a case in scope.
    basis: The specification is silent; the reference compiler offers it as --warnon:3582
    rejects: true
  - id: unions.private-cases
    level: must
    text: The cases of a union have one accessibility, which limits both building and matching them.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/namespaces-and-modules.md#accessibility-annotations
    rejects: true
  - id: unions.private-cases-inline
    level: should
    text: A public inline function that uses the private cases of a union gets FS1113.
    basis: The specification is silent; the reference compiler diagnosed it up to 43.11.303
  - id: unions.signature
    level: must
    text: A signature reveals all the cases of a union, with their order and fields, or none, and later files see only what it reveals.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/namespace-and-module-signatures.md#signature-conformance
    rejects: true
  - id: unions.signature-kind
    level: should
    text: A signature that reveals the cases of a union agrees with the implementation on whether it is a struct.
    basis: The specification is silent; diagnosed by the reference compiler
  - id: unions.across-boundaries
    level: must
    text: A union of any representation is built, matched and tested in another assembly as in its own.
    basis: Relied on from the reference compiler
    rejects: true
  - id: unions.members
    level: must
    text: A union may have concrete members, in its definition or a later part, but no abstract member and no instance state beside its fields.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#members-in-union-types
    rejects: true
  - id: unions.static-values
    level: must
    text: A static value of a union is computed before it is read, and after the cases that it uses exist.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/program-structure-and-execution.md#execution-of-static-initializers
  - id: unions.static-values-generic
    level: must
    text: A generic union has its static values once for each list of type arguments.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/program-structure-and-execution.md#execution-of-static-initializers
    portable: false
  - id: unions.interfaces
    level: must
    text: A union may implement an interface, and must then implement all of it.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#members-in-union-types
    rejects: true
  - id: unions.static-abstract
    level: must
    text: A union may implement static abstract members, which are then reached through a type parameter.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-7.0/FS-1124-interfaces-with-static-abstract-members.md
    portable: false
  - id: unions.to-string
    level: must
    text: Unless a union overrides ToString, it gives the name of the case and its fields, as structured formatting does.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-4.1b/FS-1022-override-ToString-for-discriminated-unions-and-records.md
    portable: false
  - id: unions.to-string-display
    level: must
    text: The ToString of a union follows its StructuredFormatDisplay attribute.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-4.1b/FS-1022-override-ToString-for-discriminated-unions-and-records.md
    portable: false
  - id: unions.reflection-free
    level: should
    text: From F# 11 the ToString of a union names its case even where reflection is ruled out.
    basis: https://github.com/dotnet/fsharp/pull/19976
    portable: false
  - id: unions.struct
    level: must
    text: A union with the Struct attribute is a value type whose default constructor cannot be called.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#struct-type-definitions
    rejects: true
  - id: unions.struct-default
    level: should
    text: The default value of a struct union is its first case, with the default value in each field.
    basis: The specification gives a struct zeroed fields, and the first case the tag zero
    portable: false
  - id: unions.struct-cycles
    level: must
    text: A struct union may hold itself only through a reference type.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#struct-type-definitions
    rejects: true
  - id: unions.struct-field-names
    level: must
    text: Fields of a struct union that share a name, given or generated, have the same type.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#struct-type-definitions
    rejects: true
  - id: unions.null-representation
    level: must
    text: Under UseNullAsTrueValue the case without fields stays an ordinary value of its union, which still has no null literal.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/types-and-type-constraints.md#nullness
    rejects: true
  - id: unions.null-representation-checks
    level: should
    text: UseNullAsTrueValue needs exactly one case without fields, and an instance member of such a union gets FS0061.
    basis: The specification is silent; diagnosed by the reference compiler
  - id: unions.null-at-run-time
    level: must
    text: Under UseNullAsTrueValue the case without fields is null at run time, as None is, and no other case is.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/types-and-type-constraints.md#nullness
    portable: false
  - id: unions.nullness
    level: must
    text: Where nullness is checked, a union and its fields exclude null unless their types say otherwise, in every file and assembly.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1060-nullable-reference-types.md
    rejects: true
  - id: unions.case-attributes
    level: must
    text: A case may carry attributes, and an obsolete one is reported wherever it is used.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/special-attributes-and-types.md#custom-attributes-recognized-by-f
    rejects: true
  - id: unions.attribute-targets
    level: should
    text: On request, FS3878 is on a case with fields whose attribute is not meant for methods, and on no case without fields.
    basis: https://github.com/dotnet/fsharp/pull/18532
    rejects: true
  - id: unions.hidden-members
    level: must
    text: Tag, Tags, the New methods and the field properties of a compiled union cannot be named from F#.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#compiled-form-of-union-types-for-use-from-other-cli-languages
    rejects: true
  - id: unions.compiled-form
    level: must
    text: A compiled union has the static makers, nested types, Tag and Is properties that other .NET languages call.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#compiled-form-of-union-types-for-use-from-other-cli-languages
    portable: false
  - id: unions.compiled-metadata
    level: must
    text: A compiled union is serializable by default and keeps the attributes of its cases.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/custom-attributes-and-reflection.md
    portable: false
  - id: unions.reserved-names
    level: must
    text: No member or case may take a name that the compiled form of its union needs.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1079-union-properties-visible.md#compatibility
    rejects: true
  - id: unions.is-property
    level: must
    text: Each case of a union of two or more has a read-only bool instance property, Is and its name, true for exactly that case.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1079-union-properties-visible.md
    rejects: true
  - id: unions.is-visibility
    level: must
    text: An Is property can be named exactly where it exists and its case is accessible, from F# 9 and not before.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1079-union-properties-visible.md
    rejects: true
  - id: unions.is-signature
    level: must
    text: A signature reveals the Is properties with the cases, and one that hides the cases may reveal them singly.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1079-union-properties-visible.md#interaction-with-accessibility-and-signatures
    rejects: true
  - id: unions.is-naming
    level: must
    text: An Is property has the name of its case after the prefix, letter for letter.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1079-union-properties-visible.md
    rejects: true
  - id: unions.is-as-member
    level: must
    text: An Is property takes part in member lookup and member constraints like a declared property.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1079-union-properties-visible.md
    rejects: true
  - id: unions.is-on-every-kind
    level: must
    text: Unions have Is properties whatever their representation, type parameters or equality, and other types have none.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1079-union-properties-visible.md
    rejects: true
  - id: unions.is-on-core-unions
    level: must
    text: Result and Choice have Is properties, while options and lists have only those that they declare.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1079-union-properties-visible.md
    rejects: true
  - id: unions.is-clash
    level: must
    text: A union of two or more cases may not declare a member with the name of one of its Is properties.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1079-union-properties-visible.md
    rejects: true
  - id: unions.default-augmentation
    level: must
    text: A union with DefaultAugmentation(false) has no Is properties, and may declare members of those names.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/special-attributes-and-types.md#custom-attributes-recognized-by-f
    rejects: true
  - id: unions.is-single-case
    level: must
    text: A union with one case has no Is property, unless a claimed proposal gives it one.
    basis: https://github.com/fsharp/fslang-design/blob/main/FSharp-9.0/FS-1079-union-properties-visible.md
    rejects: true
  - id: unions.is-single-case-clash
    level: should
    text: A union with one case may not declare Is and its case's name, unless a claimed proposal allows it; other names are free.
    basis: https://github.com/fsharp/fslang-suggestions/issues/1394
    rejects: true
  - id: unions.single-case-pattern
    level: must
    text: The only case of a union is a complete pattern, which stops being complete when a case is added.
    basis: Relied on from the reference compiler; decided by Maranget, Warnings for pattern matching (2007)
    rejects: true
  - id: unions.single-case-is-generated
    level: must
    text: Under single-case-is-generated, a union with one case has an Is property on the same terms as a larger union.
    basis: https://github.com/fsharp/fslang-suggestions/issues/1394
    rejects: true
  - id: unions.single-case-is-user-defined
    level: must
    text: Under single-case-is-user-defined, a union with one case has no Is property and may declare any member of that name.
    basis: https://github.com/fsharp/fslang-suggestions/issues/1394
    rejects: true
  - id: unions.reflect-cases
    level: must
    text: Reflection lists the cases of a union, and of no other type, by name in declared order with tags from zero.
    basis: Relied on from FSharp.Core
    portable: false
  - id: unions.reflect-fields
    level: must
    text: Reflection gives the fields of a case in order with their types and names, an unnamed one being Item or Item and its position.
    basis: https://github.com/fsharp/fslang-spec/blob/main/spec/type-definitions.md#compiled-form-of-union-types-for-use-from-other-cli-languages
    portable: false
  - id: unions.reflect-values
    level: must
    text: Reflection takes any union value apart into its case and fields, and builds an equal value from them.
    basis: Relied on from FSharp.Core
    portable: false
