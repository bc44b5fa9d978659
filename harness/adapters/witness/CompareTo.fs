/// compareto-type-check and cross-type-total-order: a type test goes in front of each generated CompareTo of an
/// assembly, and an argument of another type goes to a function of this module.
module Fsconform.CompareTo

open System
open System.IO
open System.Reflection
open System.Runtime.CompilerServices
open Mono.Cecil
open Mono.Cecil.Cil

let reject (own: RuntimeTypeHandle, other: obj) : int =
    raise (
        ArgumentException(
            $"Object must be of type {Type.GetTypeFromHandle(own).Name}, not {other.GetType().Name}.",
            "obj"
        )
    )

/// Orders types by their full names, with those of their assemblies. Only a type that is rewritten too gives the opposite
/// answer, so those outside the program and its library still throw.
let orderByType (own: RuntimeTypeHandle, other: obj) : int =
    let own = Type.GetTypeFromHandle own
    let contextOf (kind: Type) = Runtime.Loader.AssemblyLoadContext.GetLoadContext kind.Assembly

    // For a union this is declared by the union itself, not by the class of the case.
    match other.GetType().GetMethod("CompareTo", [| typeof<obj> |]) with
    | compareTo when
        not (isNull compareTo)
        && contextOf compareTo.DeclaringType = contextOf own
        && compareTo.IsDefined typeof<CompilerGeneratedAttribute>
        ->
        String.CompareOrdinal(own.AssemblyQualifiedName, compareTo.DeclaringType.AssemblyQualifiedName)
    | _ -> raise (InvalidCastException $"Unable to cast object of type '{other.GetType()}' to type '{own}'.")

let private isGenerated (method: MethodDefinition) =
    method.Name = "CompareTo"
    && method.HasThis
    && method.HasParameters
    && method.Parameters[0].ParameterType.MetadataType = MetadataType.Object
    && method.CustomAttributes
       |> Seq.exists (fun each -> each.AttributeType.Name = nameof CompilerGeneratedAttribute)

/// A type as its own methods refer to it.
let private selfOf (definition: TypeDefinition) : TypeReference =
    if definition.HasGenericParameters then
        let instance = GenericInstanceType definition
        Seq.iter instance.GenericArguments.Add (Seq.cast definition.GenericParameters)
        instance
    else
        definition

let private guard (onOtherType: MethodInfo) (method: MethodDefinition) =
    let self = selfOf method.DeclaringType
    let original = method.Body.Instructions[0]

    for instruction in
        [ Instruction.Create OpCodes.Ldarg_1
          Instruction.Create(OpCodes.Brfalse, original)
          Instruction.Create OpCodes.Ldarg_1
          Instruction.Create(OpCodes.Isinst, self)
          Instruction.Create(OpCodes.Brtrue, original)
          Instruction.Create(OpCodes.Ldtoken, self)
          Instruction.Create OpCodes.Ldarg_1
          Instruction.Create(OpCodes.Call, method.Module.ImportReference onOtherType)
          Instruction.Create OpCodes.Ret ] do
        method.Body.GetILProcessor().InsertBefore(original, instruction)

/// `onOtherType` is the name of `reject` or of `orderByType`, which the program finds in the host as it runs.
let rewrite (onOtherType: string) (assembly: byte[]) : byte[] =
    let handler = Assembly.GetExecutingAssembly().GetType("Fsconform.CompareTo").GetMethod onOtherType
    use program = ModuleDefinition.ReadModule(new MemoryStream(assembly))

    match program.GetTypes() |> Seq.collect _.Methods |> Seq.filter isGenerated |> List.ofSeq with
    | [] -> assembly
    | methods ->
        List.iter (guard handler) methods
        use rewritten = new MemoryStream()
        program.Write rewritten
        rewritten.ToArray()
