/// Runs a compiled program in a process of its own: the host again, started for that alone. That costs far less than a
/// fresh compiler would.
module Fsconform.OwnProcess

open System
open System.Diagnostics
open System.IO
open System.Reflection
open System.Text
open System.Threading.Tasks
open Fsconform.Runner

[<Literal>]
let Argument = "--run"

/// Stands before the type and before the message of an unhandled exception, on the standard error.
[<Literal>]
let private Separator = "\000fsconform\000"

/// An abort and a segmentation fault on Unix; an access violation, a stack overflow and FailFast on Windows.
let private abortCodes = [ 134; 139; 0xC0000005; 0xC00000FD; 0x80131623 ]

let private writerOn (stream: Stream) = new StreamWriter(stream, UTF8Encoding false, AutoFlush = true, NewLine = "\n")

/// The child's side. The assemblies are all of its input, so the program finds that empty.
let main () : int =
    let input = new BinaryReader(Console.OpenStandardInput())
    let program = load [ for _ in 1 .. input.ReadInt32() -> input.ReadBytes(input.ReadInt32()) ]
    Assembly.SetEntryAssembly program
    Console.SetOut(writerOn (Console.OpenStandardOutput()))

    let report (wrapped: exn) =
        let thrown = unwrap wrapped
        (writerOn (Console.OpenStandardError())).Write(Separator + thrown.GetType().FullName + Separator + thrown.Message)
        // The runtime would abort, and might leave a core dump.
        Process.GetCurrentProcess().Kill()

    AppDomain.CurrentDomain.UnhandledException.Add(fun event -> report (event.ExceptionObject :?> exn))

    try
        enter program |> Option.defaultWith (fun () -> Environment.ExitCode)
    with thrown ->
        report thrown
        1

/// None when there is more than the limit, and then the child has been killed.
let private readAll (child: Process) (reader: StreamReader) : string option =
    let text = StringBuilder()
    let buffer = Array.zeroCreate<char> 4096

    let rec readOn () =
        match reader.Read(buffer, 0, buffer.Length) with
        | 0 -> Some(text.ToString())
        | count when text.Append(buffer, 0, count).Length <= outputLimit -> readOn ()
        | _ ->
            child.Kill true
            None

    readOn ()

let run (assemblies: byte[] list) : Outcome =
    let start =
        ProcessStartInfo(
            Environment.ProcessPath,
            [ Assembly.GetExecutingAssembly().Location; Argument ],
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true
        )

    // These suit a compiler that runs for long.
    for name in [ "DOTNET_TC_CallCountingDelayMs"; "DOTNET_TC_CallCountThreshold" ] do
        start.Environment.Remove name |> ignore

    use child = Process.Start start

    using (new BinaryWriter(child.StandardInput.BaseStream)) (fun input ->
        input.Write assemblies.Length

        for assembly in assemblies do
            input.Write assembly.Length
            input.Write assembly)

    // The process's own readers would drop a byte order mark that the program prints.
    let read (reader: StreamReader) = readAll child (new StreamReader(reader.BaseStream, UTF8Encoding false, false))
    let errors = Task.Factory.StartNew((fun () -> read child.StandardError), TaskCreationOptions.LongRunning)
    let stdout = read child.StandardOutput
    child.WaitForExit()

    match stdout, errors.Result |> Option.map _.Split(Separator) with
    | None, _
    | _, None -> flooded ()
    | Some stdout, Some parts when parts.Length >= 3 -> outcomeOf stdout (Threw(parts[1], parts[2]))
    | _, Some parts when List.contains child.ExitCode abortCodes && parts[0] <> "" ->
        Abandoned $"the runtime ended the program: {parts[0][..500]}"
    | Some stdout, _ -> Ended(stdout, Exited child.ExitCode)
