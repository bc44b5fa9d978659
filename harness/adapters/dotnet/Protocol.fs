/// The host's side of the protocol: one JSON object a line.
module Fsconform.Protocol

open System
open System.IO
open System.Runtime.InteropServices
open System.Text
open System.Text.Json

type Claim = { Language: string; Proposals: string list }

/// `Files` ends with Program.fs. `Library` is empty when there is none.
type Question =
    { Seq: int
      /// It asks for no more than the type checker finds.
      CheckOnly: bool
      Run: bool
      Files: Project.Source list
      Library: Project.Source list
      Flags: string list }

type Request =
    | Start of Claim
    | Ask of Question

type Value =
    | Text of string
    | Number of int
    | Flag of bool
    | Items of Value list
    | Fields of (string * Value) list

[<DllImport "libc">]
extern int private dup2(int source, int target)

[<DllImport "kernel32">]
extern bool private SetStdHandle(int stream, nativeint handle)

let private input = lazy (new StreamReader(Console.OpenStandardInput(), UTF8Encoding false))
let private output = lazy (Console.OpenStandardOutput())

let private nowhere =
    let path = if OperatingSystem.IsWindows() then "NUL" else "/dev/null"
    lazy (File.OpenHandle(path, access = FileAccess.ReadWrite, share = FileShare.ReadWrite))

/// Points the standard input and output at nothing, so that only this module can reach the harness.
let hideStreams () =
    ignore (input.Force(), output.Force())

    for stream in [ 0; 1 ] do
        if OperatingSystem.IsWindows() then
            SetStdHandle(-10 - stream, nowhere.Value.DangerousGetHandle()) |> ignore
        else
            dup2 (int (nowhere.Value.DangerousGetHandle()), stream) |> ignore

/// None at the end of the input.
let receive () : Request option =
    match input.Value.ReadLine() with
    | null -> None
    | line ->
        use document = JsonDocument.Parse line
        let field (name: string) = document.RootElement.GetProperty name

        let items (name: string) =
            match document.RootElement.TryGetProperty name with
            | true, list when list.ValueKind = JsonValueKind.Array -> List.ofSeq (list.EnumerateArray())
            | _ -> []

        let sources (name: string) : Project.Source list =
            [ for file in items name ->
                  { Name = file.GetProperty("name").GetString(); Text = file.GetProperty("source").GetString() } ]

        match field("cmd").GetString() with
        | "start" ->
            let proposals = items "proposals" |> List.map _.GetString()
            Some(Start { Language = field("language").GetString(); Proposals = proposals })
        | command ->
            { Seq = field("seq").GetInt32()
              CheckOnly = (command = "check")
              Run = (command = "run")
              Files = sources "files" @ [ { Name = "Program.fs"; Text = field("source").GetString() } ]
              Library = sources "library"
              Flags = items "flags" |> List.map _.GetString() }
            |> Ask
            |> Some

let rec private write (writer: Utf8JsonWriter) (value: Value) =
    match value with
    | Text text -> writer.WriteStringValue text
    | Number number -> writer.WriteNumberValue number
    | Flag flag -> writer.WriteBooleanValue flag
    | Items items ->
        writer.WriteStartArray()
        List.iter (write writer) items
        writer.WriteEndArray()
    | Fields fields ->
        writer.WriteStartObject()

        for name, field in fields do
            writer.WritePropertyName name
            write writer field

        writer.WriteEndObject()

let send (fields: (string * Value) list) =
    use line = new MemoryStream()
    using (new Utf8JsonWriter(line)) (fun writer -> write writer (Fields fields))
    line.WriteByte '\n'B
    line.WriteTo output.Value
    output.Value.Flush()
