/// Puts the layers of the claimed proposals round the compiler.
module Fsconform.Main

open System
open System.IO
open Fsconform.Compiler

let private measureModule = "measure-module"
let private isGenerated = "single-case-is-generated"
let private isUserDefined = "single-case-is-user-defined"
let private typeCheck = "compareto-type-check"
let private totalOrder = "cross-type-total-order"

let private witnessed =
    [ measureModule
      isGenerated
      isUserDefined
      typeCheck
      totalOrder
      RedundantSubpattern.proposal
      InterfaceComparison.proposal ]

/// The last of these flags counts.
let private severityUnder (flags: string list) : string =
    match flags |> List.filter (fun flag -> flag.TrimEnd('+', '-') = "--warnaserror") |> List.tryLast with
    | Some("--warnaserror" | "--warnaserror+") -> "error"
    | _ -> "warning"

let private layered (settings: Project.Settings) (claim: Protocol.Claim) : Project.Project -> Compilation =
    let claims (proposal: string) = List.contains proposal claim.Proposals
    let measure = [ if claims measureModule then Path.Combine(AppContext.BaseDirectory, "Measure.dll") ]
    let settings = { settings with References = settings.References @ measure }
    let hasIsProperties = claim.Language = "preview" || Version claim.Language >= Version "9.0"

    let rewrite =
        if claims typeCheck then CompareTo.rewrite (nameof CompareTo.reject)
        elif claims totalOrder then CompareTo.rewrite (nameof CompareTo.orderByType)
        else id

    fun project ->
        let files = Analysis.analyse (Project.flagsOf settings project) project
        let compileWith (amendment: Phases.Amendment) = compile settings (Some amendment) project

        let compiled =
            if claims isUserDefined then compileWith (IsDeclared.amendment files)
            elif claims isGenerated && hasIsProperties then IsGenerated.compile files compileWith
            else compile settings None project

        let errors = compiled.Diagnostics |> List.filter isError |> List.choose _.Place

        let warnings =
            [ for file in files do
                  if claims RedundantSubpattern.proposal then
                      yield! RedundantSubpattern.warnings file errors
                  if claims InterfaceComparison.proposal then
                      yield! InterfaceComparison.warnings file ]

        { compiled with Assembly = Option.map rewrite compiled.Assembly }
        |> Analysis.withDiagnostics [ for warning in warnings -> { warning with Severity = severityUnder project.Flags } ]

let private toolchain (settings: Project.Settings) (claim: Protocol.Claim) =
    match List.except witnessed claim.Proposals with
    | [] -> Ok(layered settings claim)
    | others -> Error("there is no witness for " + String.concat ", " others)

[<EntryPoint>]
let main argv = Host.main "witness" toolchain argv
