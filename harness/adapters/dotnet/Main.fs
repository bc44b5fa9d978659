module Fsconform.Main

[<EntryPoint>]
let main argv = Host.main "dotnet" (fun settings _ -> Ok(Compiler.compile settings None)) argv
