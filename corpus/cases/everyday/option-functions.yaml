title: Functions of the Option module in place of a match
cases:
  - id: arguments-in-order
    title: The arguments of an option function are evaluated in order, whether or not the option needs them
    requirement: everyday.option-functions
    source: |
      let note (text: string) value =
          System.Console.WriteLine(text)
          value
      let run () =
          Option.defaultValue (note "default" 0) (note "some" (Some 1)) |> ignore
          Option.map (note "mapper" (fun n -> n + 1)) (note "none" None) |> ignore
          Option.orElse (note "second" (Some 2)) (note "first" (Some 1)) |> ignore
      run ()
    stdout: |
      default
      some
      mapper
      none
      second
      first

  - id: nested-options-keep-their-depth
    title: Option functions keep a None inside a Some apart from None
    requirement: everyday.option-functions
    source: |
      let depth = function Some (Some _) -> "two" | Some None -> "one" | None -> "none"
      let inner: int option = None
      System.Console.WriteLine(depth (Some 1 |> Option.map (fun _ -> inner)))
      System.Console.WriteLine(depth (None |> Option.orElse (Some inner)))
      System.Console.WriteLine(depth (Some inner |> Option.filter Option.isNone))
      System.Console.WriteLine(depth (Some (Some inner) |> Option.flatten))
    stdout: |
      one
      one
      one
      one
