/// single-case-is-generated: the property is added to the syntax tree, and the FS0023 that it draws is excused.
module Fsconform.IsGenerated

open System.Collections.Generic
open FSharp.Compiler.Diagnostics
open FSharp.Compiler.Symbols
open FSharp.Compiler.Syntax
open FSharp.Compiler.Text
open Fsconform.Analysis
open Fsconform.Compiler

/// The member that the program declares gets FS0023 for this.
let private isDuplicate (diagnostic: FSharpDiagnostic) = diagnostic.ErrorNumber >= 434 && diagnostic.ErrorNumber <= 438

let private isAugmented (union: FSharpEntity) =
    union.Attributes
    |> Seq.exists (fun each ->
        each.IsAttribute<DefaultAugmentationAttribute>() && snd each.ConstructorArguments[0] = box false)
    |> not

/// The name of the property, if this is a union that is due one.
let private propertyOf (files: File list) (name: range) : string option =
    (at files name.FileName).SymbolsAt name.End
    |> List.choose tryUnbox<FSharpEntity>
    |> List.tryFind (fun union -> not union.IsFSharpAbbreviation && IsDeclared.hasOneCase union && isAugmented union)
    |> Option.map (fun union -> "Is" + union.UnionCases[0].Name)

/// A private case is seen by its whole module, but a private member only by its type. So a program that reads such a
/// property in its module is compiled again with the property internal, and keeps its errors for the readings outside.
let compile (files: File list) (compileWith: Phases.Amendment -> Compilation) : Compilation =
    let scopes = HashSet<string * range>()

    let property (forPrivate: string) (union: Unions.Candidate) (name: string) : Unions.Member =
        let access =
            match union.Access with
            | Some(SynAccess.Private _) ->
                scopes.Add((name, union.Scope)) |> ignore
                forPrivate
            | Some(SynAccess.Internal _) -> "internal"
            | _ -> ""

        // Without its type, a member that is read above its definition would not be generic.
        { Definition = $"member {access} _.``{name}``: Microsoft.FSharp.Core.bool = true"
          Signature = $"member {access} ``{name}``: Microsoft.FSharp.Core.bool" }

    let attempt (forPrivate: string) =
        compileWith
            { Rewrite =
                Unions.addMembers (fun union -> propertyOf files union.Name |> Option.map (property forPrivate union))
              Excuses =
                fun error -> Unions.isAdded error.FileName && (IsDeclared.isReservedName error || isDuplicate error) }

    let isReadWithin (holds: range -> range -> bool) (error: Diagnostic) =
        error.Code = "FS0491"
        && scopes
           |> Seq.exists (fun (name, scope) -> error.Message.Contains $"'{name}'" && Option.exists (holds scope) error.Place)

    let first = attempt "private"
    let reads = first.Diagnostics |> List.filter (isReadWithin (fun _ _ -> true))

    match List.partition (isReadWithin Range.rangeContainsRange) reads with
    | [], _ -> first
    | _, outside -> withDiagnostics outside (attempt "internal")
