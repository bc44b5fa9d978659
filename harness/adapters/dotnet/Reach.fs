/// Tells the programs that can share the host's process from those that need their own.
module Fsconform.Reach

open System.Collections.Immutable
open System.Reflection.Metadata
open System.Reflection.Metadata.Ecma335
open System.Reflection.PortableExecutable
open System.Text.RegularExpressions

let private anyOf (patterns: string list) = Regex("^(?:" + String.concat "|" patterns + ")")

let private processWideTypes =
    anyOf
        [ @"System\.(AppContext|AppDomain|IO\.Directory|Diagnostics\.(Process|Trace|Debug)|Reflection\.Assembly)$"
          @"System\.(Timers\.|Runtime\.Loader\.)"
          @"System\.Threading\.(?!(Monitor|Interlocked|CancellationToken|Tasks\.(Value)?Task(`1)?)$)"
          @"Microsoft\.FSharp\.Control\.(FSharpMailbox|BackgroundTask|CommonExtensions|WebExtensions)" ]

/// These types have harmless members too: every use of `string` reads a culture, and a `task` or an `async` that starts
/// nothing else has ended when the program has.
let private processWideMembers =
    anyOf
        [ @"System\.Console\.(?!Write|Read|get_(Out|Error|In)$)"
          @"System\.Environment\.(?!get_NewLine$)"
          @"System\.Globalization\.CultureInfo\.set_"
          @"System\.Threading\.Tasks\.Task\.(?!(Wait|GetAwaiter|FromResult|get_CompletedTask|get_IsCompleted)$)"
          @"Microsoft\.FSharp\.Control\.FSharpAsync\.(?!(RunSynchronously|StartImmediate(AsTask)?|StartWithContinuations|AwaitTask|Catch|Ignore)$)"
          @"Microsoft\.FSharp\.Core\.Operators\.Exit$"
          // The members of a generic type, which here has no name.
          @"\.(ContinueWith|WaitAsync|get_Factory)$" ]

/// Whether the assembly names something through which it could end its process, reach the raw streams, or leave a thread
/// or a setting behind.
let isProcessWide (assembly: byte[]) : bool =
    use image = new PEReader(ImmutableArray.Create<byte> assembly)
    let metadata = image.GetMetadataReader()

    let nameOf (handle: TypeReferenceHandle) =
        let used = metadata.GetTypeReference handle
        metadata.GetString used.Namespace + "." + metadata.GetString used.Name

    let isWide (used: MemberReference) =
        let isNamed = used.Parent.Kind = HandleKind.TypeReference
        let owner = if isNamed then nameOf (TypeReferenceHandle.op_Explicit used.Parent) else ""
        processWideMembers.IsMatch(owner + "." + metadata.GetString used.Name)

    // That table lists the calls to native code.
    metadata.GetTableRowCount TableIndex.ImplMap > 0
    || metadata.TypeReferences |> Seq.exists (nameOf >> processWideTypes.IsMatch)
    || metadata.MemberReferences |> Seq.exists (metadata.GetMemberReference >> isWide)
