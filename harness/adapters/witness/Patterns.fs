/// Translates the syntax of a pattern into the condition that it puts on a value.
module Fsconform.Patterns

open FSharp.Compiler.Symbols
open FSharp.Compiler.Syntax
open FSharp.Compiler.Text
open Fsconform.Analysis
open Fsconform.Coverage

let private has (part: Part) (key: obj) (count: int option) = Has(part, { Key = key; Of = count })

let private equals (part: Part) (value: obj) =
    match value with
    | :? bool -> has part value (Some 2)
    | :? byte
    | :? sbyte -> has part value (Some 256)
    | _ -> has part value None

/// A test that may go either way, whatever any other test gave.
let private unknown (place: range) = equals [ string place ] true

let rec private constant (part: Part) (place: range) (value: SynConst) : Pattern =
    match value with
    | SynConst.Unit -> Always
    | SynConst.Bool value -> equals part value
    | SynConst.SByte value -> equals part value
    | SynConst.Byte value -> equals part value
    | SynConst.Int16 value -> equals part value
    | SynConst.UInt16 value -> equals part value
    | SynConst.Int32 value -> equals part value
    | SynConst.UInt32 value -> equals part value
    | SynConst.Int64 value -> equals part value
    | SynConst.UInt64 value -> equals part value
    | SynConst.IntPtr value -> equals part (nativeint value)
    | SynConst.UIntPtr value -> equals part (unativeint value)
    | SynConst.Single value -> equals part value
    | SynConst.Double value -> equals part value
    | SynConst.Decimal value -> equals part value
    | SynConst.Char value -> equals part value
    | SynConst.String(text = text) -> equals part text
    | SynConst.Measure(constant = number) -> constant part place number
    | _ -> unknown place

let rec private unabbreviated (raised: FSharpEntity) =
    if raised.IsFSharpAbbreviation && raised.AbbreviatedType.HasTypeDefinition then
        unabbreviated raised.AbbreviatedType.TypeDefinition
    else
        raised

/// A value of a type is also of those that it derives from.
let private isInstance (part: Part) (tested: Types.Type) : Pattern =
    All [ for key in List.distinct (List.map Types.keyOf (Types.ancestry tested)) -> equals (":? " + key :: part) true ]

let rec private parameterCount (signature: FSharpType) =
    if signature.IsFunctionType then 1 + parameterCount signature.GenericArguments[1] else 0

let private isVariable (symbol: FSharpSymbol) =
    match symbol with
    | :? FSharpMemberOrFunctionOrValue as value -> value.LiteralValue.IsNone
    | _ -> false

let rec private alternativesOf (pattern: SynPat) =
    match pattern with
    | SynPat.Or(lhsPat = left; rhsPat = right) -> alternativesOf left @ alternativesOf right
    | _ -> [ pattern ]

let translate (file: File) (whole: SynPat) : Pattern =
    let rec at (part: Part) (pattern: SynPat) : Pattern =
        match pattern with
        | SynPat.Wild _
        | SynPat.Named _
        | SynPat.OptionalVal _ -> Always
        | SynPat.Paren(pat = inner)
        | SynPat.Typed(pat = inner)
        | SynPat.Attrib(pat = inner) -> at part inner
        | SynPat.Const(constant = value) -> constant part pattern.Range value
        | SynPat.Null _ -> equals part null
        | SynPat.Or _ -> Alternatives [ for each in alternativesOf pattern -> each.Range, at part each ]
        | SynPat.Ands(pats = all) -> All(List.map (at part) all)
        | SynPat.As(SynPat.IsInst(pat = tested) as test, narrowed, _) ->
            All [ at part test; at ("as " + Types.keyOf (Types.resolve file tested) :: part) narrowed ]
        | SynPat.As(left, right, _) -> All [ at part left; at part right ]
        | SynPat.Tuple(elementPats = items) -> each part items
        | SynPat.Record(fieldPats = fields) ->
            All
                [ for NamePatPairField(fieldName = name; pat = field) in fields ->
                      at ((List.last name.LongIdent).idText :: part) field ]
        | SynPat.ArrayOrList(true, items, _) -> All [ equals part items.Length; each ("[||]" :: part) items ]
        | SynPat.ArrayOrList(false, [], _) -> has part "[]" (Some 2)
        | SynPat.ArrayOrList(false, head :: tail, place) -> cons part head (SynPat.ArrayOrList(false, tail, place))
        | SynPat.ListCons(lhsPat = head; rhsPat = tail) -> cons part head tail
        | SynPat.IsInst(pat = tested) -> isInstance part (Types.resolve file tested)
        | SynPat.LongIdent(longDotId = name; argPats = arguments) ->
            file.SymbolsAt (List.last name.LongIdent).idRange.End
            // The variable that the compiler makes for a parameter's pattern ends where its last name does.
            |> List.sortBy isVariable
            |> List.tryPick (named part pattern.Range arguments)
            |> Option.defaultValue (unknown pattern.Range)
        | _ -> unknown pattern.Range

    and each (part: Part) (items: SynPat list) = All(items |> List.mapi (fun index -> at (string index :: part)))

    and cons (part: Part) (head: SynPat) (tail: SynPat) =
        All [ has part "::" (Some 2); at ("head" :: part) head; at ("tail" :: part) tail ]

    /// The fields of a case are one value, which is a tuple when there are several.
    and fields (payload: Part) (declared: FSharpField seq) (arguments: SynArgPats) =
        match arguments with
        | SynArgPats.Pats items -> All(List.map (at payload) items)
        | SynArgPats.NamePatPairs(pats = pairs) ->
            All
                [ for NamePatPairField(fieldName = name; pat = field) in pairs ->
                      match
                          declared |> Seq.tryFindIndex (fun each -> each.Name = (List.last name.LongIdent).idText)
                      with
                      | Some _ when Seq.length declared = 1 -> at payload field
                      | Some index -> at (string index :: payload) field
                      | None -> unknown field.Range ]

    and active (part: Part) (place: range) (case: FSharpActivePatternCase) (arguments: SynPat list) =
        let group = case.Group
        let parameters = max 0 (parameterCount group.OverallType - 1)
        // Two uses look at the same result only if they are sure to get one, from the same arguments.
        let definition = $"{group.Names[0]} of {case.DeclarationLocation.FileName}:{case.DeclarationLocation.StartLine}"
        let view = (if group.IsTotal && parameters = 0 then definition else string place) :: part

        All
            [ if group.IsTotal then has view case.Index (Some group.Names.Count) else unknown place
              if arguments.Length > parameters then
                  at (case.Name :: view) (List.last arguments) ]

    and named (part: Part) (place: range) (arguments: SynArgPats) (symbol: FSharpSymbol) : Pattern option =
        match symbol with
        | :? FSharpUnionCase as case ->
            let key =
                match case.Name with
                | "op_Nil" -> "[]"
                | "op_ColonColon" -> "::"
                | name -> name

            Some(
                All
                    [ has part key (Some case.DeclaringEntity.UnionCases.Count)
                      fields (key :: part) case.Fields arguments ]
            )
        | :? FSharpEntity as raised when raised.IsFSharpExceptionDeclaration ->
            let key = Types.nameOf (unabbreviated raised)
            Some(All [ has part key None; fields (key :: part) raised.FSharpFields arguments ])
        | :? FSharpActivePatternCase as case -> Some(active part place case arguments.Patterns)
        | :? FSharpField as field -> field.LiteralValue |> Option.map (equals part)
        // A function that is being defined is a variable too, and its parameters are patterns.
        | _ when isVariable symbol -> Some(each part arguments.Patterns)
        | :? FSharpMemberOrFunctionOrValue as literal -> literal.LiteralValue |> Option.map (equals part)
        | _ -> None

    at [] whole
