/// What the layers know of a file: its syntax tree and, for a second type check, what each name in it means.
module Fsconform.Analysis

open System
open System.Collections.Generic
open System.Reflection
open FSharp.Compiler.CodeAnalysis
open FSharp.Compiler.Symbols
open FSharp.Compiler.Syntax
open FSharp.Compiler.Text

type File =
    {
        Path: string
        /// Every node of the syntax tree, and its parent.
        Nodes: Lazy<(obj * obj) list>
        Checked: Lazy<FSharpCheckFileResults>
        Uses: Lazy<FSharpSymbolUse[]>
        /// The symbols of the name that ends here.
        SymbolsAt: pos -> FSharpSymbol list
    }

let private checker = lazy (FSharpChecker.Create(keepAssemblyContents = true))

/// Follows every field, so that no place where a pattern may stand is left out.
let nodesOf (tree: ParsedInput) : (obj * obj) list =
    // A lambda holds its body twice, as written and as desugared.
    let seen = HashSet<obj> HashIdentity.Reference
    let nodes = List()

    let rec visit (parent: obj) (value: obj) =
        if not (isNull value) && seen.Add value then
            let kind = value.GetType()
            let isNode = kind.Namespace = typeof<SynExpr>.Namespace
            if isNode then nodes.Add((value, parent))

            // The generic types are the lists, options and tuples between nodes.
            if isNode || kind.IsGenericType then
                for field in kind.GetFields(BindingFlags.Public ||| BindingFlags.NonPublic ||| BindingFlags.Instance) do
                    visit (if isNode then value else parent) (field.GetValue value)

    visit null tree
    List.ofSeq nodes

let parse (flags: string list) (path: string) (source: string) : ParsedInput =
    let options, _ = checker.Value.GetParsingOptionsFromCommandLineArgs([ path ], flags)
    (checker.Value.ParseFile(path, SourceText.ofString source, options, cache = false) |> Async.RunSynchronously).ParseTree

let private stamps = Dictionary<string list, int64>()
let private lastStamp = ref 0L

/// Projects with one stamp share their references and their earlier files, so only lone files may.
let private stampOf (flags: string list) (project: Project.Project) : int64 =
    let fresh = Threading.Interlocked.Increment lastStamp

    if project.Sources.Length = 1 && project.Target = Project.Program None then
        stamps.TryAdd(flags, fresh) |> ignore
        stamps[flags]
    else
        fresh

let private check (options: FSharpProjectOptions) (path: string) (source: string) : FSharpCheckFileResults =
    match
        checker.Value.ParseAndCheckFileInProject(path, int lastStamp.Value, SourceText.ofString source, options)
        |> Async.RunSynchronously
    with
    | _, FSharpCheckFileAnswer.Succeeded results when results.HasFullTypeCheckInfo -> results
    | _ -> failwith "the names of the program were not resolved"

/// Nothing is read until it is asked for, and by then the project's files must be written.
let analyse (flags: string list) (project: Project.Project) : File list =
    let options =
        lazy
            { checker.Value.GetProjectOptionsFromCommandLineArgs(MemoryFiles.pathOf "Program.fsproj", Array.ofList flags) with
                SourceFiles = Array.ofList (Project.pathsOf project)
                Stamp = Some(stampOf flags project) }

    [ for source in project.Sources do
          let path = MemoryFiles.pathOf source.Name
          let results = lazy (check options.Value path source.Text)
          let uses = lazy (Array.ofSeq (results.Value.GetAllUsesOfAllSymbolsInFile()))
          let byEnd = lazy (Linq.Enumerable.ToLookup(uses.Value, (fun used -> used.Range.End), _.Symbol))

          { Path = path
            Nodes = lazy (nodesOf (parse flags path source.Text))
            Checked = results
            Uses = uses
            SymbolsAt = fun ending -> List.ofSeq byEnd.Value[ending] } ]

let warning (code: string) (message: string) (place: range) : Compiler.Diagnostic =
    { Severity = "warning"; Code = code; Place = Some place; Message = message }

let at (files: File list) (path: string) : File = files |> List.find (fun file -> file.Path = path)

/// A layer's error leaves no assembly, as the compiler's own would.
let withDiagnostics (more: Compiler.Diagnostic list) (compiled: Compiler.Compilation) : Compiler.Compilation =
    { compiled with
        Diagnostics = compiled.Diagnostics @ more
        Assembly = if List.exists Compiler.isError more then None else compiled.Assembly }
