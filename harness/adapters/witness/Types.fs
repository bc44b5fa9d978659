/// The type that a type test names, with no abbreviation left, and the types that its values also have.
module Fsconform.Types

open FSharp.Compiler.Symbols
open FSharp.Compiler.Syntax
open Fsconform.Analysis

/// The compiler's own types cannot be made from syntax.
type Type =
    | Named of FSharpEntity * Type list
    /// An array, a tuple, a function or a type parameter.
    | Formed of form: string * Type list

let nameOf (entity: FSharpEntity) : string = entity.AccessPath + "." + entity.CompiledName

/// The same for the same type, however it is spelt.
let rec keyOf (tested: Type) : string =
    let head, arguments =
        match tested with
        | Named(entity, arguments) -> nameOf entity, arguments
        | Formed(form, arguments) -> form, arguments

    head + "<" + String.concat "," (List.map keyOf arguments) + ">"

let private array (rank: int) (item: Type) = Formed($"[{rank}]", [ item ])
let private tuple (isStruct: bool) (items: Type list) = Formed((if isStruct then "struct" else "*"), items)

/// A type that stands in the definition of `owner`, given the type arguments of that.
let rec private within (owner: FSharpEntity) (arguments: Type list) (written: FSharpType) : Type =
    let parts () = [ for each in written.GenericArguments -> within owner arguments each ]

    if written.IsGenericParameter then
        owner.GenericParameters
        |> Seq.tryFindIndex (fun each -> each.Name = written.GenericParameter.Name)
        |> Option.bind (fun index -> List.tryItem index arguments)
        |> Option.defaultValue (Formed("?" + written.GenericParameter.Name, []))
    elif written.HasTypeDefinition then apply written.TypeDefinition (parts ())
    elif written.IsTupleType then tuple written.IsStructTupleType (parts ())
    elif written.IsFunctionType then Formed("->", parts ())
    else Formed(string written, [])

and private apply (entity: FSharpEntity) (arguments: Type list) : Type =
    match arguments with
    | [ item ] when entity.IsArrayType -> array entity.ArrayRank item
    // Taking the abbreviations out of a unit of measure may never end.
    | _ when entity.IsFSharpAbbreviation && not entity.IsMeasure -> within entity arguments entity.AbbreviatedType
    | _ -> Named(entity, arguments)

let rec resolve (file: File) (written: SynType) : Type =
    // What is not understood is the same as no other type.
    let unknown = Formed(string written.Range, [])

    let named (name: SynType) (arguments: SynType list) =
        let entities = file.SymbolsAt name.Range.End |> List.choose tryUnbox<FSharpEntity>

        match entities |> List.tryFind (fun each -> not each.IsNamespace) with
        | Some entity -> apply entity (List.map (resolve file) arguments)
        | None -> unknown

    match written with
    | SynType.Paren(innerType = inner) -> resolve file inner
    | SynType.LongIdent _ -> named written []
    | SynType.App(typeName = name; typeArgs = arguments) -> named name arguments
    | SynType.Array(rank = rank; elementType = item) -> array rank (resolve file item)
    | SynType.Fun(argType = argument; returnType = result) -> Formed("->", [ resolve file argument; resolve file result ])
    | SynType.Var(typar = SynTypar(ident = name)) -> Formed("'" + name.idText, [])
    | SynType.Tuple(isStruct = isStruct; path = segments) ->
        tuple
            isStruct
            [ for segment in segments do
                  match segment with
                  | SynTupleTypeSegment.Type item -> resolve file item
                  | _ -> () ]
    | _ -> unknown

/// The type itself, those that it derives from, and its interfaces.
let rec ancestry (tested: Type) : Type list =
    match tested with
    | Named(entity, arguments) ->
        tested
        :: [ for parent in Option.toList entity.BaseType @ List.ofSeq entity.DeclaredInterfaces do
                 yield! ancestry (within entity arguments parent) ]
    | Formed _ -> [ tested ]
