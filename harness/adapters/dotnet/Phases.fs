/// Runs the compiler's own phases on program after program, importing the references only once. Importing is most of
/// the cost of a small compilation, and no public function keeps its result, so this goes by reflection.
module Fsconform.Phases

open System.Collections.Generic
open FSharp.Compiler.AbstractIL.ILBinaryReader
open FSharp.Compiler.CodeAnalysis
open FSharp.Compiler.Diagnostics
open FSharp.Compiler.Syntax
open FSharp.Compiler.Text
open FSharp.Reflection
open Fsconform.Internals

/// A change to how one program is compiled: to its syntax tree, and to which errors of the type checker count.
type Amendment = { Rewrite: ParsedInput -> ParsedInput; Excuses: FSharpDiagnostic -> bool }

let unamended = { Rewrite = id; Excuses = fun _ -> false }

/// Two files may hold modules of one name, which the compiler tells apart before it checks them.
let private deduplicate (inputs: ParsedInput list) : ParsedInput list =
    let step (names: obj) (input: ParsedInput) =
        let pair = apply "ParseAndCheckInputs" "DeduplicateParsedInputModuleName" [| names; input |]
        property "Item1" pair :?> ParsedInput, property "Item2" pair

    List.mapFold step (box Map.empty<string, Map<string, QualifiedNameOfFile>>) inputs |> fst

/// Imports what the command line refers to, and gives a function that compiles any source files with its flags.
/// With `hasLibrary` that function imports all but .NET and FSharp.Core again, for the library changes. Both throw when
/// this version of the compiler is built otherwise.
let prepare
    (checker: FSharpChecker)
    (argv: string[])
    (hasLibrary: bool)
    : Amendment -> string list -> FSharpDiagnostic[] =
    let arguments = Dictionary<string, obj>()
    let call = call arguments
    let set (name: string) (value: obj) = arguments[name] <- value

    let setAll (names: string list) (tuple: obj) = Seq.iter2 set names (FSharpValue.GetTupleFields tuple)

    let enter (phase: string) =
        set "phase" (unionCase "DiagnosticsLogger+BuildPhase" phase)
        call "DiagnosticsLogger" "SetThreadBuildPhaseNoUnwind" |> ignore
        call "DiagnosticsLogger" "SetThreadDiagnosticsLoggerNoUnwind" |> ignore

    set "flatErrors" false

    call "CodeAnalysis.CompileHelpers" "mkCompilationDiagnosticsHandlers"
    |> setAll [ "reported"; "diagnosticsLogger"; "diagnosticsLoggerProvider" ]

    set "ctok" (create (typeNamed "CompilationThreadToken") [||])
    set "argv" argv
    set "legacyReferenceResolver" (property "ReferenceResolver" checker)
    set "bannerAlreadyPrinted" true
    set "reduceMemoryUsage" ReduceMemoryFlag.Yes
    set "defaultCopyFSharpCore" (unionCase "CompilerConfig+CopyFSharpCoreFlag" "No")
    set "exiter" (create (typeNamed "DiagnosticsLogger+StopProcessingExiter") [||])
    set "disposables" (create (typeNamed "Extras+DisposablesTracker") [||])
    enter "Parse"
    let first = call "Driver" "main1"
    let firstState = property "Item" first

    // What the first phase hands to the second. Only ccu, typedImplFiles, topAttrs and tcImports depend on the program.
    let state =
        [ "ctok"
          "tcGlobals"
          "tcImports"
          "frameworkTcImports"
          "ccu"
          "typedImplFiles"
          "topAttrs"
          "tcConfig"
          "outfile"
          "pdbfile"
          "assemblyName"
          "diagnosticsLogger"
          "exiter"
          "ilSourceDocs" ]

    setAll state firstState
    set "initm" Range.rangeStartup
    set "retryLocked" false
    set "tcImportsCapture" None
    set "dynamicAssemblyCreator" None
    let reported = arguments["reported"] :?> List<FSharpDiagnostic>

    let openReferences () = call "ParseAndCheckInputs" "GetInitialTcEnv" |> setAll [ "tcEnv0"; "openDecls0" ]
    openReferences ()

    let resolutions = lazy (call "CompilerImports+TcAssemblyResolutions" "SplitNonFoundationalResolutions")

    let importLibrary () =
        [| apply "CompilerConfig+TcConfigProvider" "Constant" [| arguments["tcConfig"] |]
           arguments["frameworkTcImports"]
           property "Item2" resolutions.Value
           property "Item3" resolutions.Value
           property "DependencyProvider" arguments["tcImports"] |]
        |> apply "CompilerImports+TcImports" "BuildNonFrameworkTcImports"
        |> await
        |> set "tcImports"

        openReferences ()

    let compile (amendment: Amendment) (paths: string list) =
        enter "Parse"
        set "sourceFiles" paths
        set "lexResourceManager" (create (typeNamed "Lexhelp+LexResourceManager") [| None |])

        set
            "inputs"
            (call "ParseAndCheckInputs" "ParseInputFiles" :?> (ParsedInput * string) list
             |> List.map (fst >> amendment.Rewrite)
             |> deduplicate)

        call "Driver" "AbortOnError" |> ignore
        if hasLibrary then importLibrary ()
        enter "TypeCheck"
        call "Driver" "TypeCheck" |> setAll [ "tcState"; "topAttrs"; "typedImplFiles" ]
        // The compiler counts its errors in this very list, so it goes on when all of them are excused.
        reported.RemoveAll amendment.Excuses |> ignore
        call "Driver" "AbortOnError" |> ignore
        set "ccu" (property "Ccu" arguments["tcState"])
        let checkedState = FSharpValue.MakeTuple([| for name in state -> arguments[name] |], firstState.GetType())
        set "_arg1" (create (first.GetType()) [| checkedState |])

        for phase in 2..6 do
            set "_arg1" (call "Driver" $"main{phase}")

    fun amendment paths ->
        reported.Clear()

        try
            compile amendment paths
        with stop when List.contains (stop.GetType().Name) [ "StopProcessingExn"; "ReportedError" ] ->
            ()

        reported.ToArray()
