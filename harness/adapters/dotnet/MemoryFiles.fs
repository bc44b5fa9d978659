/// Keeps programs and their assemblies off the disk, so that a killed host leaves nothing behind.
module Fsconform.MemoryFiles

open System
open System.Collections.Concurrent
open System.IO
open FSharp.Compiler.IO

let private files = ConcurrentDictionary<string, MemoryStream * DateTime>()
let private folder = Path.Combine(AppContext.BaseDirectory, "memory")
let private isOurs (path: string) = path.StartsWith(folder, StringComparison.Ordinal)
let private writes = ref 0L

/// The compiler caches an assembly by its path and time, so no two writes may have the same time.
let private store (path: string) (content: MemoryStream) =
    files[path] <- content, DateTime.UnixEpoch.AddSeconds(float (Threading.Interlocked.Increment writes))

let pathOf (name: string) = Path.Combine(folder, name)

/// None for a path that is not one of these files, such as the compiler's name for its command line.
let nameOf (path: string) : string option = if isOurs path then Some(Path.GetFileName path) else None

let writeBytes (path: string) (bytes: byte[]) = store path (new MemoryStream(bytes))
let write (path: string) (text: string) = writeBytes path (Text.Encoding.UTF8.GetBytes text)

let tryRead (path: string) : byte[] option =
    match files.TryGetValue path with
    | true, (content, _) -> Some(content.ToArray())
    | _ -> None

let clear () = files.Clear()

let install () =
    FileSystem <-
        { new DefaultFileSystem() with
            override _.OpenFileForReadShim(path, useMemoryMappedFile, shouldShadowCopy) =
                match tryRead path with
                | Some bytes -> new MemoryStream(bytes)
                | None ->
                    base.OpenFileForReadShim(
                        path,
                        ?useMemoryMappedFile = useMemoryMappedFile,
                        ?shouldShadowCopy = shouldShadowCopy
                    )

            override _.OpenFileForWriteShim(path, mode, _, _) =
                let content = new MemoryStream()

                // An assembly is opened again to say where its debug information is.
                if mode = Some FileMode.Open then
                    content.Write(ReadOnlySpan (tryRead path).Value)
                    content.Position <- 0L

                store path content
                content

            override _.GetLastWriteTimeShim path =
                match files.TryGetValue path with
                | true, (_, time) -> time
                | _ -> base.GetLastWriteTimeShim path

            override _.IsStableFileHeuristic path = not (isOurs path) && base.IsStableFileHeuristic path
            override _.FileExistsShim path = if isOurs path then files.ContainsKey path else base.FileExistsShim path
            override _.DirectoryExistsShim path = isOurs path || base.DirectoryExistsShim path
            override _.FileDeleteShim path = files.TryRemove path |> ignore }
