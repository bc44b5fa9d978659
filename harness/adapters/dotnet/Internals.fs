/// Reaches the parts of the compiler that are not public.
module Fsconform.Internals

open System
open System.Collections.Concurrent
open System.Collections.Generic
open System.Reflection
open FSharp.Compiler.CodeAnalysis

let private anyMember =
    BindingFlags.Public ||| BindingFlags.NonPublic ||| BindingFlags.Static ||| BindingFlags.Instance

let typeNamed (name: string) : Type =
    [ "FSharp.Compiler."; "Internal.Utilities.Library." ]
    |> List.pick (fun prefix -> Option.ofObj (typeof<FSharpChecker>.Assembly.GetType(prefix + name)))

let create (kind: Type) (arguments: obj[]) : obj =
    Activator.CreateInstance(kind, anyMember &&& ~~~BindingFlags.Static, null, arguments, null)

let unionCase (union: string) (name: string) : obj = (typeNamed union).GetProperty(name, anyMember).GetValue null
let property (name: string) (owner: obj) : obj = owner.GetType().GetProperty(name, anyMember).GetValue owner

let private methods = ConcurrentDictionary<string * string, MethodInfo>()

let private methodOf (owner: string) (name: string) =
    methods.GetOrAdd((owner, name), fun _ -> (typeNamed owner).GetMethod(name, anyMember))

let private invoke (method: MethodInfo) (values: obj[]) =
    method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, values, null)

/// The type arguments that make a parameter's type the type of its argument.
let rec private typeArguments (parameter: Type) (argument: Type) : (Type * Type) list =
    if parameter.IsGenericParameter then
        [ parameter, argument ]
    else
        List.concat (Seq.map2 typeArguments parameter.GenericTypeArguments argument.GenericTypeArguments)

/// Calls a function of the compiler. A generic one gets its type arguments from its last argument.
let apply (owner: string) (name: string) (values: obj[]) : obj =
    let method = methodOf owner name

    if method.IsGenericMethod then
        let last = (Array.last (method.GetParameters())).ParameterType
        let known = Map [ for open', closed in typeArguments last ((Array.last values).GetType()) -> open'.Name, closed ]
        let closed = [| for each in method.GetGenericArguments() -> defaultArg (known.TryFind each.Name) typeof<obj> |]
        invoke (method.MakeGenericMethod closed) values
    else
        invoke method values

/// As `apply`, with arguments by name, since versions differ in which they take.
let call (arguments: IDictionary<string, obj>) (owner: string) (name: string) : obj =
    apply owner name [| for parameter in (methodOf owner name).GetParameters() -> arguments[parameter.Name] |]

/// The result of an `Async` of a type that is not public.
let await (work: obj) : obj =
    let start = typeof<Async>.GetMethod("StartImmediateAsTask").MakeGenericMethod(work.GetType().GenericTypeArguments)
    let task = invoke start [| work; None |] :?> Threading.Tasks.Task
    task.GetAwaiter().GetResult()
    property "Result" task
