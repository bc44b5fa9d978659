/// Adds members to the unions of a syntax tree.
module Fsconform.Unions

open FSharp.Compiler.Syntax
open FSharp.Compiler.Text

/// A definition that may be a union with one case. `Scope` is its module, or its part of a namespace.
type Candidate = { Name: range; Access: SynAccess option; Scope: range }

/// A member as an implementation file writes it, and as a signature does.
type Member = { Definition: string; Signature: string }

/// The file that diagnostics about the added members name.
let addedPath = MemoryFiles.pathOf "Added members.fs"
let private signaturePath = addedPath + "i"

let isAdded (path: string) : bool = path.StartsWith addedPath

let private candidate (scope: range) (info: SynComponentInfo) (body: SynTypeDefnSimpleRepr) =
    match body with
    | SynTypeDefnSimpleRepr.Union(access, [ _ ], _) -> Some { Name = info.Range; Access = access; Scope = scope }
    // `type A = B` is a union unless B names a type, which the parser cannot know.
    | SynTypeDefnSimpleRepr.TypeAbbrev(rhsType = SynType.LongIdent(SynLongIdent(id = [ _ ]))) ->
        Some { Name = info.Range; Access = None; Scope = scope }
    | _ -> None

let private parsed<'Node> (path: string) (text: string) : 'Node list =
    Analysis.parse [] path $"module Added\ntype Union with\n    {text}"
    |> Analysis.nodesOf
    |> List.choose (fst >> tryUnbox<'Node>)

let rec private inDeclaration (add: Candidate -> Member option) (scope: range) (declaration: SynModuleDecl) =
    let inType (SynTypeDefn(info, body, members, constructor, place, trivia) as unchanged) =
        match body with
        | SynTypeDefnRepr.Simple(simple, _) ->
            let added = candidate scope info simple |> Option.bind add |> Option.toList
            let more = added |> List.collect (_.Definition >> parsed addedPath)
            SynTypeDefn(info, body, more @ members, constructor, place, trivia)
        | _ -> unchanged

    match declaration with
    | SynModuleDecl.Types(types, place) -> SynModuleDecl.Types(List.map inType types, place)
    | SynModuleDecl.NestedModule(info, isRecursive, inner, continues, place, trivia) ->
        SynModuleDecl.NestedModule(info, isRecursive, List.map (inDeclaration add place) inner, continues, place, trivia)
    | _ -> declaration

let rec private inSignature (add: Candidate -> Member option) (scope: range) (declaration: SynModuleSigDecl) =
    let inType (SynTypeDefnSig(info, body, members, place, trivia) as unchanged) =
        match body with
        | SynTypeDefnSigRepr.Simple(simple, _) ->
            let added = candidate scope info simple |> Option.bind add |> Option.toList
            let more = added |> List.collect (_.Signature >> parsed signaturePath)
            SynTypeDefnSig(info, body, more @ members, place, trivia)
        | _ -> unchanged

    match declaration with
    | SynModuleSigDecl.Types(types, place) -> SynModuleSigDecl.Types(List.map inType types, place)
    | SynModuleSigDecl.NestedModule(info, isRecursive, inner, place, trivia) ->
        SynModuleSigDecl.NestedModule(info, isRecursive, List.map (inSignature add place) inner, place, trivia)
    | _ -> declaration

let addMembers (add: Candidate -> Member option) (tree: ParsedInput) : ParsedInput =
    match tree with
    | ParsedInput.ImplFile(ParsedImplFileInput(path, isScript, name, directives, modules, flags, trivia, names)) ->
        let changed =
            [ for SynModuleOrNamespace(name, isRecursive, kind, inner, doc, attributes, access, place, trivia) in modules ->
                  let inner = List.map (inDeclaration add place) inner
                  SynModuleOrNamespace(name, isRecursive, kind, inner, doc, attributes, access, place, trivia) ]

        ParsedInput.ImplFile(ParsedImplFileInput(path, isScript, name, directives, changed, flags, trivia, names))
    | ParsedInput.SigFile(ParsedSigFileInput(path, name, directives, modules, trivia, names)) ->
        let changed =
            [ for SynModuleOrNamespaceSig(name, isRecursive, kind, inner, doc, attributes, access, place, trivia) in modules ->
                  let inner = List.map (inSignature add place) inner
                  SynModuleOrNamespaceSig(name, isRecursive, kind, inner, doc, attributes, access, place, trivia) ]

        ParsedInput.SigFile(ParsedSigFileInput(path, name, directives, changed, trivia, names))
