/// single-case-is-generated and single-case-is-user-defined. Both end in a member that the compiler can emit, and
/// that only FS0023 forbids.
module Fsconform.IsProperties

open FSharp.Compiler.Diagnostics
open FSharp.Compiler.Symbols
open FSharp.Compiler.Syntax
open FSharp.Compiler.Text
open Fsconform.Analysis

let private generatedPath = MemoryFiles.pathOf "Generated.fs"

/// FS0023 has other causes, such as a member named after a field, and only its words tell them apart.
let private isReservedName (diagnostic: FSharpDiagnostic) =
    diagnostic.ErrorNumber = 23 && diagnostic.Message.Contains "default augmentation"

/// The member that the program declares gets FS0023 for this.
let private isDuplicate (diagnostic: FSharpDiagnostic) = diagnostic.ErrorNumber >= 434 && diagnostic.ErrorNumber <= 438

let private hasOneCase (entity: FSharpEntity) = entity.IsFSharpUnion && entity.UnionCases.Count = 1

let private isAugmented (union: FSharpEntity) =
    union.Attributes
    |> Seq.exists (fun each ->
        each.IsAttribute<DefaultAugmentationAttribute>() && snd each.ConstructorArguments[0] = box false)
    |> not

/// Lets a union with one case declare a member with the name of its Is property.
let allowDeclared (files: File list) : Phases.Amendment =
    let isOnSingleCase (symbol: FSharpSymbol) =
        match symbol with
        | :? FSharpMemberOrFunctionOrValue as declared -> declared.DeclaringEntity |> Option.exists hasOneCase
        | _ -> false

    { Rewrite = id
      Excuses = fun error -> isReservedName error && List.exists isOnSingleCase ((at files error.FileName).SymbolsAt error.Range.End) }

/// The name of the only case, if this defines a union that is due a property.
let private onlyCase
    (file: File)
    (SynTypeDefn(SynComponentInfo(longId = name), body, _, _, _, _))
    : string option =
    match body with
    | SynTypeDefnRepr.Simple(SynTypeDefnSimpleRepr.Union(unionCases = [ _ ]), _)
    // `type A = B` is a union unless B names a type, which the parser cannot know.
    | SynTypeDefnRepr.Simple(SynTypeDefnSimpleRepr.TypeAbbrev(rhsType = SynType.LongIdent(SynLongIdent(id = [ _ ]))), _) ->
        file.SymbolsAt (List.last name).idRange.End
        |> List.choose tryUnbox<FSharpEntity>
        |> List.tryFind (fun union -> not union.IsFSharpAbbreviation && hasOneCase union && isAugmented union)
        |> Option.map (fun union -> union.UnionCases[0].Name)
    | _ -> None

let private accessOf (SynTypeDefn(typeRepr = body)) : string =
    match body with
    | SynTypeDefnRepr.Simple(SynTypeDefnSimpleRepr.Union(accessibility = Some access), _) ->
        access.ToString().ToLowerInvariant()
    | _ -> "public"

let private declarationIn (source: string) : SynModuleDecl =
    match parse [] generatedPath source with
    | ParsedInput.ImplFile(ParsedImplFileInput(contents = [ SynModuleOrNamespace(decls = [ declaration ]) ])) ->
        declaration
    | _ -> failwith $"this is not one declaration: {source}"

let private extensionText (access: string) (case: string) = $"type Union with member {access} _.``Is{case}`` = true"

/// Changes each group of types, at any depth of modules, into any declarations.
let rec private mapTypes
    (change: SynTypeDefn list -> range -> SynModuleDecl list)
    (declaration: SynModuleDecl)
    : SynModuleDecl list =
    match declaration with
    | SynModuleDecl.Types(types, place) -> change types place
    | SynModuleDecl.NestedModule(info, isRecursive, inner, isContinuing, place, trivia) ->
        [ SynModuleDecl.NestedModule(
              info,
              isRecursive,
              List.collect (mapTypes change) inner,
              isContinuing,
              place,
              trivia
          ) ]
    | _ -> [ declaration ]

let private withProperty
    (case: string)
    (SynTypeDefn(info, body, members, constructor, place, trivia) as union)
    : SynTypeDefn =
    match declarationIn (extensionText (accessOf union) case) with
    | SynModuleDecl.Types([ SynTypeDefn(members = added) ], _) ->
        SynTypeDefn(info, body, added @ members, constructor, place, trivia)
    | _ -> failwith "the property did not parse"

/// A private case is seen by its whole module, and a private member only by its type. This extension is for the rest.
let private privateExtension (case: string) (SynTypeDefn(typeInfo = info)) : SynModuleDecl list =
    let (SynComponentInfo(_, parameters, constraints, name, doc, isPostfix, _, place)) = info
    let union = SynComponentInfo([], parameters, constraints, name, doc, isPostfix, None, place)
    let extension = extensionText "" case

    declarationIn
        $"[<Microsoft.FSharp.Core.AutoOpen>]\nmodule private ``Is{case} at {place.StartLine}`` =\n    {extension}"
    |> mapTypes (fun types whole ->
        [ for SynTypeDefn(_, body, members, constructor, place, trivia) in types ->
              SynModuleDecl.Types([ SynTypeDefn(union, body, members, constructor, place, trivia) ], whole) ])

/// Gives each union with one case its Is property.
let generate (files: File list) : Phases.Amendment =
    let inGroup (types: SynTypeDefn list) (place: range) =
        let cases = [ for each in types -> each, onlyCase (at files place.FileName) each ]

        [ SynModuleDecl.Types([ for each, case in cases -> Option.foldBack withProperty case each ], place)
          for each, case in cases do
              match case with
              | Some case when accessOf each = "private" -> yield! privateExtension case each
              | _ -> () ]

    let inModule (SynModuleOrNamespace(name, isRecursive, kind, inner, doc, attributes, access, place, trivia)) =
        SynModuleOrNamespace(
            name,
            isRecursive,
            kind,
            List.collect (mapTypes inGroup) inner,
            doc,
            attributes,
            access,
            place,
            trivia
        )

    { Rewrite =
        function
        | ParsedInput.ImplFile(ParsedImplFileInput(path, isScript, name, directives, modules, flags, trivia, names)) ->
            ParsedInput.ImplFile(
                ParsedImplFileInput(path, isScript, name, directives, List.map inModule modules, flags, trivia, names)
            )
        | signature -> signature
      Excuses = fun error -> error.FileName = generatedPath && (isReservedName error || isDuplicate error) }
