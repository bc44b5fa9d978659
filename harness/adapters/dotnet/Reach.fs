/// Tells the programs that can share the host's process from those that need their own.
module Fsconform.Reach

open System.Collections.Immutable
open System.Reflection.Metadata
open System.Reflection.Metadata.Ecma335
open System.Reflection.PortableExecutable
open System.Text.RegularExpressions

let private processWideTypes =
    Regex(
        @"^System\.(AppContext|AppDomain|IO\.Directory|Diagnostics\.(Process|Trace|Debug)|Reflection\.Assembly)$"
        + @"|^System\.(Threading\.(?!Monitor|Interlocked)|Timers\.|Runtime\.Loader\.|Linq\.Parallel)"
        + @"|^Microsoft\.FSharp\.Control\.FSharp(Async|Mailbox)"
    )

/// Most members of these types are harmless, and every use of `string` reads a culture.
let private processWideMembers =
    Regex(
        @"^System\.Console\.(?!Write|Read|get_(Out|Error|In)$)|^System\.Environment\.(?!get_NewLine$)"
        + @"|^System\.Globalization\.CultureInfo\.set_|^System\.IO\.TextWriter\.(set_|Close|Dispose)"
        + @"|^System\.Object\.Finalize$|^Microsoft\.FSharp\.Core\.Operators\.Exit$"
    )

/// Whether the assembly names something through which it could end its process, reach the raw streams, or leave a thread
/// or a setting behind.
let isProcessWide (assembly: byte[]) : bool =
    use image = new PEReader(ImmutableArray.Create<byte> assembly)
    let metadata = image.GetMetadataReader()

    let nameOf (handle: TypeReferenceHandle) =
        let used = metadata.GetTypeReference handle
        metadata.GetString used.Namespace + "." + metadata.GetString used.Name

    let isWide (used: MemberReference) =
        used.Parent.Kind = HandleKind.TypeReference
        && processWideMembers.IsMatch(
            nameOf (TypeReferenceHandle.op_Explicit used.Parent) + "." + metadata.GetString used.Name
        )

    metadata.GetTableRowCount TableIndex.ImplMap > 0
    || metadata.TypeReferences |> Seq.exists (nameOf >> processWideTypes.IsMatch)
    || metadata.MemberReferences |> Seq.exists (metadata.GetMemberReference >> isWide)
