// The version of the SDK's compiler service, such as 43.12.401. A baseline's `versions` test that, and not the SDK's own.
stdout.WriteLine(System.Reflection.Assembly.Load("FSharp.Compiler.Service").GetName().Version.ToString 3)
