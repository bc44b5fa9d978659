/// Answers the harness's requests until its input ends.
module Fsconform.Host

open System
open System.Globalization
open System.IO
open Fsconform.Compiler
open Fsconform.Project
open Fsconform.Protocol

/// Makes the function that compiles each assembly, from the settings and the claim, or refuses the claim.
type Toolchain = Settings -> Claim -> Result<Project -> Compilation, string>

/// Loaded programs are never freed, so the process is replaced once it has grown this much.
let private memoryLimit = 1024L * 1024L * 1024L

let private describe (diagnostic: Diagnostic) =
    Fields
        [ "severity", Text diagnostic.Severity
          "code", Text diagnostic.Code
          "message", Text diagnostic.Message
          match diagnostic.Place with
          | Some place ->
              "file", Text(Path.GetFileName place.FileName)
              "line", Number place.StartLine
              "column", Number(place.StartColumn + 1)
              "endLine", Number place.EndLine
              "endColumn", Number(place.EndColumn + 1)
          | None -> "line", Number 0 ]

/// The library, if there is one, and then the program, unless the library has errors. A library is always built, since
/// that is how the program sees it.
let private build (compile: Project -> Compilation) (question: Question) : Compilation list =
    let program (library: byte[] option) =
        let flags = [ yield! question.Flags; if question.CheckOnly then checkOnlyFlag ]
        compile { Target = Program library; Sources = question.Files; Flags = flags }

    if question.Library.IsEmpty then
        [ program None ]
    else
        let library = compile { Target = Library; Sources = question.Library; Flags = question.Flags }
        [ library; if library.Assembly.IsSome then program library.ReferenceAssembly ]

let private run (assemblies: byte[] list) =
    let runner = if List.exists Reach.isProcessWide assemblies then OwnProcess.run else Runner.run

    match runner assemblies with
    | Runner.Abandoned why -> [ "crashed", Text why ]
    | Runner.Ended(stdout, Runner.Exited code) -> [ "stdout", Text stdout; "exitCode", Number code ]
    | Runner.Ended(stdout, Runner.Threw(kind, message)) ->
        [ "stdout", Text stdout; "exception", Fields [ "type", Text kind; "message", Text message ] ]

let private answer (compile: Project -> Compilation) (question: Question) =
    try
        let built = build compile question

        [ "diagnostics", Items(built |> List.collect _.Diagnostics |> List.map describe)
          if question.Run && List.forall _.Assembly.IsSome built then
              yield! run (List.choose _.Assembly built)
          if Environment.WorkingSet > memoryLimit then
              "retire", Flag true ]
    with
    | Breakdown said -> [ "crashed", Text("the compiler failed: " + said); "survived", Flag true ]
    | failure -> [ "crashed", Text("the compiler failed: " + failure.Message) ]

let private greet (name: string) (edition: string) (settings: Settings) (compile: Project -> Compilation) =
    let number = typeof<FSharp.Compiler.Text.range>.Assembly.GetName().Version.ToString 3
    let compiler = $"FSharp.Compiler.Service {number}"

    match compile { Target = Program None; Sources = [ { Name = "Program.fs"; Text = "do ()" } ]; Flags = [] } with
    | { Assembly = None; Diagnostics = diagnostics } ->
        let said = diagnostics |> List.map _.Message |> String.concat " "
        [ "refused", Text $"{compiler} cannot compile for --language {settings.Language}: {said}" ]
    | _ ->
        [ "protocol", Number 1
          "name", Text name
          "version", Text(compiler + edition)
          "capabilities", Items(List.map Text [ "check"; "build"; "run"; "files"; "library"; "flags" ]) ]

let private converse (name: string) (edition: string) (toolchain: Toolchain) (settingsFor: string -> Settings) =
    let rec serve (compile: Project -> Compilation) =
        match receive () with
        | None -> ()
        | Some(Start claim) ->
            let settings = settingsFor claim.Language

            match toolchain settings claim with
            | Error why -> send [ "refused", Text why ]
            | Ok compile ->
                send (greet name edition settings compile)
                serve compile
        | Some(Ask question) ->
            send (("seq", Number question.Seq) :: answer compile question)
            serve compile

    serve (fun _ -> failwith "it was not started")

/// The arguments are the folder of the reference assemblies, their major version, the configuration, and what the
/// version string says after the compiler's number.
let main (name: string) (toolchain: Toolchain) (argv: string[]) : int =
    CultureInfo.DefaultThreadCurrentCulture <- CultureInfo.InvariantCulture
    CultureInfo.DefaultThreadCurrentUICulture <- CultureInfo.InvariantCulture

    match argv with
    | [| OwnProcess.Argument |] -> OwnProcess.main ()
    | _ ->
        hideStreams ()
        MemoryFiles.install ()

        converse name argv[3] toolchain (fun language ->
            { Language = language
              Configuration =
                match argv[2] with
                | "debug" -> Debug
                | "unoptimized" -> Unoptimized
                | _ -> Release
              Framework = int argv[1]
              References = typeof<unit>.Assembly.Location :: List.sort [ yield! Directory.GetFiles(argv[0], "*.dll") ] })

        // Returning would wait for any thread that a program left running.
        exit 0
