title: Attributes on unions and their cases
cases:
  - id: from-a-recursive-module
    title: A case may carry an attribute that its recursive module defines
    requirement: unions.compiled-metadata
    links:
      - https://github.com/fsharp/fslang-design/blob/main/FSharp-4.1/FS-1009-mutually-referential-types-and-modules-single-scope.md
      - https://github.com/dotnet/fsharp/issues/5795
      - https://github.com/dotnet/fsharp/pull/19744
    source: |
      module rec Cards =
          type Suit =
              | [<Note>] Hearts
              | Spades
          type NoteAttribute() = inherit System.Attribute()
      let cases = Reflection.FSharpType.GetUnionCases typeof<Cards.Suit>
      System.Console.WriteLine(string (cases[0].GetCustomAttributes(typeof<Cards.NoteAttribute>).Length))
    stdout: |
      1

  - id: from-the-same-group
    title: A case with a field may carry an attribute that is defined with it in one group
    requirement: unions.case-attributes
    links:
      - https://github.com/fsharp/fslang-design/blob/main/FSharp-4.1/FS-1009-mutually-referential-types-and-modules-single-scope.md
      - https://github.com/dotnet/fsharp/issues/5795
    source: |
      type NoteAttribute(text: string) = inherit System.Attribute()
      and Suit = | [<Note("wild")>] Joker of int | Spades
      System.Console.WriteLine(match Joker 2 with Joker n -> string n | Spades -> "spades")
    stdout: |
      2

  - id: opened-in-a-recursive-module
    title: In a recursive module a case may carry an attribute from a namespace that the module opens
    requirement: unions.case-attributes
    links: [https://github.com/dotnet/fsharp/issues/7931]
    source: |
      module rec Ports =
          open System
          [<Serializable>]
          type Port = Usb | [<Obsolete("use Usb")>] Serial
      let legacy = Ports.Serial //~ warning FS0044

  - id: obsolete-as-an-error-from-a-library
    title: A case that another assembly marks obsolete as an error cannot be matched
    requirement: unions.case-attributes
    library:
      Ports.fs: |
        module Ports
        type Port = Usb | [<System.Obsolete("use Usb", true)>] Serial of int
    source: |
      let modern = Ports.Usb
      let pins = function Ports.Serial n -> n | _ -> 4 //~ error FS0101 //~? warning FS0026

  - id: obsolete-case-as-a-function
    title: An obsolete case is warned of where it is passed as a function or named through its type
    requirement: unions.case-attributes
    source: |
      type Port = Usb | [<System.Obsolete("use Usb")>] Serial of int
      let ports = List.map Serial [ 1 ] //~ warning FS0044
      let legacy = Port.Serial 1 //~ warning FS0044

  - id: compiled-name-of-a-case
    title: CompiledName on a union or its cases changes nothing for F# code
    requirement: unions.case-attributes
    source: |
      [<CompiledName("Connector")>]
      type Port = | [<CompiledName("Bus")>] Usb | [<CompiledName("Usb2")>] Serial of int
      for port in [ Usb; Serial 9 ] do System.Console.WriteLine(match port with Usb -> "usb" | Serial pins -> string pins)
    stdout: |
      usb
      9

  - id: property-attribute-on-a-case-with-fields
    title: On request, an attribute for properties is warned of on a case with fields
    requirement: unions.attribute-targets
    language: ">=10.0"
    links: [https://github.com/dotnet/fsharp/pull/18532]
    flags: [--warnon:3878]
    source: |
      [<System.AttributeUsage(System.AttributeTargets.Property)>]
      type ShownAttribute() = inherit System.Attribute()
      type Port = Usb | [<Shown>] Serial of int //~ warning FS3878

  - id: property-attribute-on-a-bare-case
    title: An attribute for properties is not warned of on a case without fields
    requirement: unions.attribute-targets
    language: ">=10.0"
    links: [https://github.com/dotnet/fsharp/pull/18532]
    flags: [--warnon:3878]
    absent: [FS3878]
    source: |
      [<System.AttributeUsage(System.AttributeTargets.Property)>]
      type ShownAttribute() = inherit System.Attribute()
      type Port = Serial of int | [<Shown>] Usb

  - id: allow-null-literal
    title: A union cannot allow the null literal
    requirement: unions.sealed-reference-type
    source: |
      [<AllowNullLiteral>] type Door = Ajar | Shut //~ error FS0934

  - id: sealed
    title: A union is sealed already, and cannot be marked so
    requirement: unions.sealed-reference-type
    source: |
      [<Sealed>] type Door = Ajar | Shut //~ error FS0942

  - id: member-on-a-null-case
    title: An instance member of a union that uses null for a case is warned of, and works on that case
    requirement: unions.null-representation-checks
    source: |
      [<CompilationRepresentation(CompilationRepresentationFlags.UseNullAsTrueValue)>]
      type Slot<'T> =
          | Taken of 'T
          | Vacant
          member slot.Or(other: 'T) = match slot with Taken value -> value | Vacant -> other //~ warning FS0061
      System.Console.WriteLine(Vacant.Or "none" + " " + (Taken "some").Or "none")
    stdout: |
      none some
