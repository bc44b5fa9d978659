/// measure-module: a library that programs refer to.
namespace Microsoft.FSharp.Core

open LanguagePrimitives

// Each assembly opens these for its own contents only.
[<assembly: AutoOpen "Microsoft">]
[<assembly: AutoOpen "Microsoft.FSharp">]
[<assembly: AutoOpen "Microsoft.FSharp.Core">]
do ()

/// No type parameter can stand for a primitive that takes a unit, so each primitive has its own overloads.
[<AbstractClass; Sealed>]
type MeasureOverloads =
    static member inline Tag(value: sbyte) : sbyte<'u> = SByteWithMeasure value
    static member inline Tag(value: byte) : byte<'u> = ByteWithMeasure value
    static member inline Tag(value: int16) : int16<'u> = Int16WithMeasure value
    static member inline Tag(value: uint16) : uint16<'u> = UInt16WithMeasure value
    static member inline Tag(value: int) : int<'u> = Int32WithMeasure value
    static member inline Tag(value: uint) : uint<'u> = UInt32WithMeasure value
    static member inline Tag(value: int64) : int64<'u> = Int64WithMeasure value
    static member inline Tag(value: uint64) : uint64<'u> = UInt64WithMeasure value
    static member inline Tag(value: nativeint) : nativeint<'u> = IntPtrWithMeasure value
    static member inline Tag(value: unativeint) : unativeint<'u> = UIntPtrWithMeasure value
    static member inline Tag(value: float32) : float32<'u> = Float32WithMeasure value
    static member inline Tag(value: float) : float<'u> = FloatWithMeasure value
    static member inline Tag(value: decimal) : decimal<'u> = DecimalWithMeasure value

    static member inline Untag(value: sbyte<'u>) : sbyte = sbyte value
    static member inline Untag(value: byte<'u>) : byte = byte value
    static member inline Untag(value: int16<'u>) : int16 = int16 value
    static member inline Untag(value: uint16<'u>) : uint16 = uint16 value
    static member inline Untag(value: int<'u>) : int = int value
    static member inline Untag(value: uint<'u>) : uint = uint value
    static member inline Untag(value: int64<'u>) : int64 = int64 value
    static member inline Untag(value: uint64<'u>) : uint64 = uint64 value
    static member inline Untag(value: nativeint<'u>) : nativeint = nativeint value
    static member inline Untag(value: unativeint<'u>) : unativeint = unativeint value
    static member inline Untag(value: float32<'u>) : float32 = float32 value
    static member inline Untag(value: float<'u>) : float = float value
    static member inline Untag(value: decimal<'u>) : decimal = decimal value

    // As tag after untag, its errors would wait for the end of the file, and be lost behind any other.
    static member inline Retag(value: sbyte<'u>) : sbyte<'v> = SByteWithMeasure(sbyte value)
    static member inline Retag(value: byte<'u>) : byte<'v> = ByteWithMeasure(byte value)
    static member inline Retag(value: int16<'u>) : int16<'v> = Int16WithMeasure(int16 value)
    static member inline Retag(value: uint16<'u>) : uint16<'v> = UInt16WithMeasure(uint16 value)
    static member inline Retag(value: int<'u>) : int<'v> = Int32WithMeasure(int value)
    static member inline Retag(value: uint<'u>) : uint<'v> = UInt32WithMeasure(uint value)
    static member inline Retag(value: int64<'u>) : int64<'v> = Int64WithMeasure(int64 value)
    static member inline Retag(value: uint64<'u>) : uint64<'v> = UInt64WithMeasure(uint64 value)
    static member inline Retag(value: nativeint<'u>) : nativeint<'v> = IntPtrWithMeasure(nativeint value)
    static member inline Retag(value: unativeint<'u>) : unativeint<'v> = UIntPtrWithMeasure(unativeint value)
    static member inline Retag(value: float32<'u>) : float32<'v> = Float32WithMeasure(float32 value)
    static member inline Retag(value: float<'u>) : float<'v> = FloatWithMeasure(float value)
    static member inline Retag(value: decimal<'u>) : decimal<'v> = DecimalWithMeasure(decimal value)

    static member inline ResolveTag(_: ^Overloads, value: ^Plain) : ^Tagged =
        ((^Overloads or ^Plain): (static member Tag: ^Plain -> ^Tagged) value)

    static member inline ResolveUntag(_: ^Overloads, value: ^Tagged) : ^Plain =
        ((^Overloads or ^Tagged): (static member Untag: ^Tagged -> ^Plain) value)

    static member inline ResolveRetag(_: ^Overloads, value: ^Tagged) : ^Retagged =
        ((^Overloads or ^Tagged): (static member Retag: ^Tagged -> ^Retagged) value)

[<RequireQualifiedAccess>]
module Measure =
    let inline tag value = MeasureOverloads.ResolveTag(Unchecked.defaultof<MeasureOverloads>, value)
    let inline untag value = MeasureOverloads.ResolveUntag(Unchecked.defaultof<MeasureOverloads>, value)
    let inline retag value = MeasureOverloads.ResolveRetag(Unchecked.defaultof<MeasureOverloads>, value)
    let inline map mapping value = tag (mapping (untag value))
