/// interface-comparison-warning: finds where a type parameter with the comparison constraint is an interface.
module Fsconform.InterfaceComparison

open FSharp.Compiler.CodeAnalysis
open FSharp.Compiler.Symbols
open FSharp.Compiler.Text
open Fsconform.Analysis

let proposal = "interface-comparison-warning"

let private needsComparison (parameter: FSharpGenericParameter) =
    parameter.Constraints |> Seq.exists _.IsComparisonConstraint

let private isInterface (argument: FSharpType) =
    let argument = argument.StripAbbreviations()
    argument.HasTypeDefinition && argument.TypeDefinition.IsInterface

/// The constraint is tested first, since stripping the abbreviations from a unit of measure may never end.
let private comparesInterface (parameter: FSharpGenericParameter, argument: FSharpType) =
    needsComparison parameter && isInterface argument

let private argumentsOf (instance: FSharpType) =
    let instance = instance.StripAbbreviations()

    if instance.HasTypeDefinition then
        Seq.zip instance.TypeDefinition.GenericParameters instance.GenericArguments
    else
        []

let private instantiation (used: FSharpSymbolUse) =
    match used.Symbol with
    | :? FSharpMemberOrFunctionOrValue as called when called.IsConstructor -> argumentsOf called.ReturnParameter.Type
    | _ -> used.GenericArguments

let private isConstrained (entity: FSharpEntity) = Seq.exists needsComparison entity.GenericParameters

/// These uses do not record their type arguments, which only the typed tree has.
let private needsTypedTree (used: FSharpSymbolUse) =
    match used.Symbol with
    | :? FSharpUnionCase as case -> isConstrained case.DeclaringEntity
    | :? FSharpField as field -> Option.exists isConstrained field.DeclaringEntity
    | :? FSharpMemberOrFunctionOrValue as called ->
        (called.IsActivePattern || called.IsMember) && Seq.exists needsComparison called.GenericParameters
        || called.IsMember && Option.exists isConstrained called.DeclaringEntity
    | :? FSharpActivePatternCase -> true
    | _ -> false

let rec private inExpression (expression: FSharpExpr) : range list =
    let instantiation =
        match expression with
        | FSharpExprPatterns.NewUnionCase(made, _, _)
        | FSharpExprPatterns.NewRecord(made, _) -> argumentsOf made
        | FSharpExprPatterns.Call(receiver, called, ofType, own, _) when called.IsActivePattern || called.IsMember ->
            // An object's type arguments were given where it was made.
            [ if receiver.IsNone then
                  for owner in Option.toList called.DeclaringEntity do
                      yield! Seq.zip owner.GenericParameters ofType
              yield! Seq.zip (Seq.rev called.GenericParameters) (List.rev own) ]
        | _ -> []

    [ if Seq.exists comparesInterface instantiation then expression.Range
      yield! List.collect inExpression expression.ImmediateSubExpressions ]

let rec private inDeclaration (declaration: FSharpImplementationFileDeclaration) : range list =
    match declaration with
    | FSharpImplementationFileDeclaration.Entity(_, inner) -> List.collect inDeclaration inner
    | FSharpImplementationFileDeclaration.MemberOrFunctionOrValue(defined, _, _) when
        defined.IsMember && defined.IsCompilerGenerated
        ->
        []
    | FSharpImplementationFileDeclaration.MemberOrFunctionOrValue(_, _, body)
    | FSharpImplementationFileDeclaration.InitAction body -> inExpression body

let warnings (file: File) : Compiler.Diagnostic list =
    let hasErrors = file.Checked.Value.Diagnostics |> Array.exists _.Severity.IsError

    [ for used in file.Uses.Value do
          if Seq.exists comparesInterface (instantiation used) then used.Range
      // The typed tree of a program with errors cannot be read.
      if not hasErrors && Array.exists needsTypedTree file.Uses.Value then
          for contents in Option.toList file.Checked.Value.ImplementationFile do
              yield! List.collect inDeclaration contents.Declarations ]
    |> List.filter (fun place -> place.FileName = file.Path)
    |> List.distinctBy _.Start
    |> List.map (
        warning proposal "Values of an interface type are compared here, which throws if they are of different types."
    )
