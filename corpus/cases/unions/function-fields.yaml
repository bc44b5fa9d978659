title: Functions held in the fields of a union
cases:
  - id: curried-function-in-a-field
    title: A curried function in a field can be applied in full or in part after a match
    requirement: unions.construction
    links: [https://github.com/fable-compiler/Fable/issues/1445]
    source: |
      type Rule = Rule of (int -> int -> int)
      let (Rule minus) = Rule (fun a b -> a - b)
      System.Console.WriteLine(string (minus 9 2) + " " + string (List.sum (List.map (minus 9) [ 1; 2 ])))
    stdout: |
      7 15

  - id: carried-through-a-fold
    title: A curried function keeps its arity when a fold moves it from a case to an option
    requirement: unions.construction
    links: [https://github.com/fable-compiler/Fable/issues/2356]
    source: |
      type Hook = Before of (string -> int -> string) | After of (string -> int -> string)
      let hooks = [ Before (fun text n -> text + string n); After (fun text _ -> text) ]
      let found = hooks |> List.fold (fun kept hook -> match hook with Before run -> Some run | After _ -> kept) None
      System.Console.WriteLine(match found with Some run -> run "a" 1 | None -> "none")
    stdout: |
      a1

  - id: in-a-generic-field
    title: A curried function in a field of a type parameter can be applied one argument at a time
    requirement: unions.generic-and-recursive
    source: |
      type Parser<'T> = Parsed of 'T | Failed
      let apply left right = match left, right with Parsed run, Parsed value -> Parsed (run value) | _ -> Failed
      let joined = apply (apply (apply (Parsed (fun a b c -> a + b + c)) (Parsed "x")) (Parsed "y")) (Parsed "z")
      System.Console.WriteLine(match joined with Parsed text -> text | Failed -> "failed")
    stdout: |
      xyz

  - id: work-between-two-arguments
    title: A function in a field that works before its second argument does so once for each first argument
    requirement: unions.construction
    source: |
      type Rule = Rule of (int -> int -> int)
      let rule = Rule (fun a -> System.Console.WriteLine("first"); fun b -> a + b)
      let run (Rule add) =
          let addOne = add 1
          System.Console.WriteLine("applied")
          addOne 2 + addOne 3
      System.Console.WriteLine(string (run rule))
    stdout: |
      first
      applied
      7

  - id: case-as-a-delegate-and-a-composition
    title: A case can be composed and wrapped in a delegate like any function
    requirement: unions.case-as-function
    source: |
      type Token = Number of int | Pair of int * string
      let make = System.Func<int, Token>(Number)
      let read = function Number n -> string n | Pair (n, text) -> text + string n
      System.Console.WriteLine(read (make.Invoke 1) + " " + ((fun n -> n, "p") >> Pair >> read) 2)
    stdout: |
      1 p2
