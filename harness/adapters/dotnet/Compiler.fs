/// Compiles a project to an assembly, as fsc would.
module Fsconform.Compiler

open System
open FSharp.Compiler.CodeAnalysis
open FSharp.Compiler.Diagnostics
open FSharp.Compiler.Text
open Fsconform.Project

/// A place is always in one of the project's files.
type Diagnostic = { Severity: string; Code: string; Place: range option; Message: string }

/// There is no assembly when a diagnostic is an error, or the project is only checked.
type Compilation = { Diagnostics: Diagnostic list; Assembly: byte[] option; ReferenceAssembly: byte[] option }

let isError (diagnostic: Diagnostic) = diagnostic.Severity = "error"

let private checker = lazy (FSharpChecker.Create())

/// FS0971, "Undefined value", is the code generator losing a variable. Other breakdowns share their numbers with ordinary
/// errors, but not their words.
let private isBreakdown (diagnostic: FSharpDiagnostic) =
    diagnostic.ErrorNumber = 971 || diagnostic.Message.StartsWith("internal error", StringComparison.OrdinalIgnoreCase)

/// The compiler caught its own failure and reported it, so it can take another program.
exception Breakdown of string

let private convert (diagnostic: FSharpDiagnostic) : Diagnostic =
    // A breakdown must not meet a marker that takes any error.
    if isBreakdown diagnostic then
        raise (Breakdown $"{diagnostic.ErrorNumberText}: {diagnostic.Message}")

    let hasPlace = (MemoryFiles.nameOf diagnostic.FileName).IsSome && diagnostic.StartLine >= 1

    { Severity =
        match diagnostic.Severity with
        | FSharpDiagnosticSeverity.Error -> "error"
        | FSharpDiagnosticSeverity.Warning -> "warning"
        | _ -> "info"
      Code = diagnostic.ErrorNumberText
      Place = if hasPlace then Some diagnostic.Range else None
      Message = diagnostic.Message }

/// An ordinary compilation, which imports its references afresh.
let private compileAfresh (flags: string list) (project: Project) : FSharpDiagnostic[] =
    write project
    checker.Value.Compile [| "fsc"; yield! flags; yield! pathsOf project |] |> Async.RunSynchronously |> fst

let private prepare (flags: string list) (project: Project) =
    // Preparing needs a file that compiles.
    let blank = { project with Sources = [ { Name = "Program.fs"; Text = "module Program\ndo ()" } ] }
    write blank
    Phases.prepare checker.Value [| "fsc"; yield! flags; yield! pathsOf blank |] (libraryOf project).IsSome

/// Each set of flags has its own imports, which take much memory.
let private preparedLimit = 6

/// The most recently used comes first.
let mutable private prepared = []

let private prepareOnce (flags: string list) (project: Project) =
    let found, others = prepared |> List.partition (fst >> (=) flags)
    let phases = List.tryHead found |> Option.map snd |> Option.defaultWith (fun () -> prepare flags project)
    prepared <- List.truncate preparedLimit ((flags, phases) :: others)
    phases

/// A directive such as #nowarn changes settings that compilations would share.
let private hasDirective (source: Source) = source.Text.Split '\n' |> Array.exists _.TrimStart().StartsWith('#')

/// Throws when the compiler itself fails.
let compile (settings: Settings) (amendment: Phases.Amendment option) (project: Project) : Compilation =
    let flags = flagsOf settings project
    let isShared = not (List.exists hasDirective project.Sources)

    let byPhases (amendment: Phases.Amendment) =
        let phases = if isShared then prepareOnce flags project else prepare flags project
        write project
        phases amendment (pathsOf project)

    let reported =
        match amendment with
        | Some amendment -> byPhases amendment
        | None when isShared ->
            try
                byPhases Phases.unamended
            with failure ->
                eprintfn $"compiling afresh, which is slower: {failure.Message}"
                compileAfresh flags project
        | None -> compileAfresh flags project

    let diagnostics = [ for diagnostic in reported -> convert diagnostic ]

    let read (path: string) =
        match MemoryFiles.tryRead path with
        | _ when List.exists isError diagnostics || List.contains checkOnlyFlag project.Flags -> None
        | None -> failwith "it gave neither an error nor an assembly"
        | assembly -> assembly

    { Diagnostics = diagnostics
      Assembly = read (outputOf project)
      ReferenceAssembly = read (referenceOutputOf project) }
