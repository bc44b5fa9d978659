/// What is compiled, and the command line that MSBuild would give fsc for it.
module Fsconform.Project

open System
open System.IO

type Source = { Name: string; Text: string }

type Target =
    | Library
    /// As under MSBuild, the library that it is compiled against is the reference assembly.
    | Program of library: byte[] option

/// One assembly. Its sources are in order of compilation.
type Project = { Target: Target; Sources: Source list; Flags: string list }

type Configuration =
    | Release
    /// Release, but for `--optimize-`.
    | Unoptimized
    | Debug

/// What holds for every project. `Framework` is the version of .NET that the reference assemblies are of.
type Settings =
    { Language: string
      Configuration: Configuration
      Framework: int
      References: string list }

/// With it the compiler stops after its type checker.
let checkOnlyFlag = "--typecheckonly"

let libraryPath = MemoryFiles.pathOf "Library.dll"

let outputOf (project: Project) : string =
    match project.Target with
    | Library -> libraryPath
    | Program _ -> MemoryFiles.pathOf "Program.dll"

let referenceOutputOf (project: Project) : string = Path.ChangeExtension(outputOf project, "ref.dll")

let libraryOf (project: Project) : byte[] option =
    match project.Target with
    | Library -> None
    | Program library -> library

let pathsOf (project: Project) : string list = [ for source in project.Sources -> MemoryFiles.pathOf source.Name ]

let private symbols (settings: Settings) : string list =
    [ "TRACE"
      if settings.Configuration = Debug then "DEBUG" else "RELEASE"
      "NET"
      $"NET{settings.Framework}_0"
      "NETCOREAPP"
      for version in 5 .. settings.Framework do
          $"NET{version}_0_OR_GREATER"
      for version in [ "1_0"; "1_1"; "2_0"; "2_1"; "2_2"; "3_0"; "3_1" ] do
          $"NETCOREAPP{version}_OR_GREATER" ]

/// All of the command line but the sources, and `--fullpaths` and `--flaterrors`, which only say how to print a diagnostic.
let flagsOf (settings: Settings) (project: Project) : string list =
    [ "--out:" + outputOf project
      if project.Target.IsLibrary then "--target:library" else "--target:exe"
      match settings.Configuration with
      | Release -> yield! [ "--debug:portable"; "--optimize+" ]
      | Unoptimized -> yield! [ "--debug:portable"; "--optimize-" ]
      | Debug -> yield! [ "-g"; "--debug:portable"; "--optimize-"; "--tailcalls-" ]
      for symbol in symbols settings do
          "--define:" + symbol
      "--langversion:" + settings.Language
      "--warn:3"
      "--warnaserror:3239"
      "--noframework"
      "--simpleresolution"
      "--targetprofile:netcore"
      "--nocopyfsharpcore"
      "--highentropyva+"
      "--deterministic+"
      "--refout:" + referenceOutputOf project
      // The default manifest is a file beside fsc, and means nothing to a program.
      "--nowin32manifest"
      for path in settings.References @ [ if (libraryOf project).IsSome then libraryPath ] do
          "-r:" + path
      yield! project.Flags ]

/// Makes the project's files the only ones that the compiler can see.
let write (project: Project) : unit =
    MemoryFiles.clear ()
    libraryOf project |> Option.iter (MemoryFiles.writeBytes libraryPath)

    for source in project.Sources do
        MemoryFiles.write (MemoryFiles.pathOf source.Name) source.Text
