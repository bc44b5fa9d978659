/// single-case-is-user-defined. The compiler can emit such a member, and only FS0023 forbids it.
module Fsconform.IsDeclared

open FSharp.Compiler.Diagnostics
open FSharp.Compiler.Symbols
open Fsconform.Analysis

/// FS0023 has other causes, such as a member named after a field, and only its words tell them apart.
let isReservedName (diagnostic: FSharpDiagnostic) : bool =
    diagnostic.ErrorNumber = 23 && diagnostic.Message.Contains "default augmentation"

let hasOneCase (entity: FSharpEntity) : bool = entity.IsFSharpUnion && entity.UnionCases.Count = 1

let private isOnSingleCase (symbol: FSharpSymbol) =
    match symbol with
    | :? FSharpMemberOrFunctionOrValue as declared -> declared.DeclaringEntity |> Option.exists hasOneCase
    | _ -> false

/// Lets a union with one case declare a member with the name of its Is property.
let amendment (files: File list) : Phases.Amendment =
    { Rewrite = id
      Excuses =
        fun error ->
            isReservedName error && (at files error.FileName).SymbolsAt error.Range.End |> List.exists isOnSingleCase }
