/// Runs a compiled program inside the host.
module Fsconform.Runner

open System
open System.IO
open System.Reflection
open System.Runtime.Loader
open System.Text
open System.Threading
open System.Threading.Tasks

type Ending =
    | Exited of code: int
    | Threw of kind: string * message: string

type Outcome =
    | Ended of stdout: string * Ending
    /// The program may still be running, so the process must not be used again.
    | Abandoned of why: string

let outputLimit = 1_000_000
let flooded () = Abandoned $"the program printed more than {outputLimit} characters"

/// The size of a main thread's stack on Linux and macOS.
let private stackBytes = 8 * 1024 * 1024

type private Capture(overflow: unit -> unit) =
    inherit TextWriter(NewLine = "\n")
    let text = StringBuilder()
    override _.Encoding = Encoding.UTF8
    override _.ToString() = lock text (fun () -> text.ToString())

    override _.Write(character: char) =
        if text.Length < outputLimit then
            lock text (fun () -> text.Append character |> ignore)
        else
            overflow ()
            // A program could catch an exception and print on.
            Thread.Sleep Timeout.Infinite

/// Top-level code may run in a static constructor of the compiler's making, which wraps what it throws.
let rec unwrap (thrown: exn) : exn =
    match thrown with
    | :? TypeInitializationException as wrapper when wrapper.TypeName.Contains '$' -> unwrap wrapper.InnerException
    | _ -> thrown

let outcomeOf (stdout: string) (ending: Ending) : Outcome =
    match ending with
    | Threw("System.OutOfMemoryException", _) -> Abandoned "the program ran out of memory"
    | _ -> Ended(stdout, ending)

/// Gives the last assembly, which is the program. A context of its own gives it fresh statics and its own library. One
/// that can be unloaded would change how it is jitted.
let load (assemblies: byte[] list) : Assembly =
    let context = AssemblyLoadContext "program"
    List.last [ for assembly in assemblies -> context.LoadFromStream(new MemoryStream(assembly)) ]

/// None when the entry point has no result.
let enter (program: Assembly) : int option =
    let arguments: obj[] = [| for _ in program.EntryPoint.GetParameters() -> Array.empty<string> |]
    program.EntryPoint.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null) |> tryUnbox

/// Only Windows keeps more than a byte of an exit code.
let private asSeenByParent (code: int) = if OperatingSystem.IsWindows() then code else code &&& 255

let run (assemblies: byte[] list) : Outcome =
    let program = load assemblies
    let outcome = TaskCompletionSource<Outcome>()
    let finish = outcome.TrySetResult >> ignore
    let capture = new Capture(flooded >> finish)
    Console.SetIn TextReader.Null
    Console.SetOut capture

    let main () =
        let ending =
            try
                Exited(asSeenByParent (defaultArg (enter program) 0))
            with wrapped ->
                let thrown = unwrap wrapped
                Threw(thrown.GetType().FullName, thrown.Message)

        finish (outcomeOf (capture.ToString()) ending)

    Thread(main, stackBytes, IsBackground = true).Start()
    outcome.Task.Wait()
    Console.SetOut TextWriter.Null
    outcome.Task.Result
