# After the question "F# Pattern-matching & recursion vs looping & if..then's for parsing nested structures".
title: Replacing nested loops and ifs with nested matches
cases:
  - id: inner-match-takes-later-rules
    title: An inner match that is not indented takes the rules meant for the outer one
    requirement: everyday.layout-of-rules
    source: |
      let describe kind faults =
          match kind with //~ warning FS0025
          | 1 ->
          match faults with
          | 0 -> "started"
          | _ -> "started badly"
          | 2 -> "stopped" //~ warning FS0026 //~? warning redundant-subpattern

  - id: capitals-make-no-constant
    title: A name in capitals that is not a literal matches every value
    requirement: everyday.name-in-a-pattern
    source: |
      let STARTED = 1
      let describe kind =
          match kind with
          | STARTED -> "started" //~? warning FS0049
          | _ -> "other" //~ warning FS0026 //~? warning redundant-subpattern
      printfn "%s" (describe 2)
    stdout: |
      started

  - id: matches-inside-a-sequence
    title: Indented matches in a sequence expression yield many results, one or none for a message
    requirement: everyday.layout-of-rules
    source: |
      let (|Field|_|) name fields = Map.tryFind name fields
      let notes messages =
          seq {
              for kind, fields in messages do
                  match kind with
                  | "start" ->
                      match fields with
                      | Field "faults" faults when faults > 0 ->
                          for fault in 1 .. faults do yield fault
                      | _ -> yield 0
                  | "stop" -> yield -1
                  | _ -> ()
          }
      let faults count = Map [ "faults", count ]
      for note in notes [ "start", faults 2; "ping", faults 5; "start", faults 0; "stop", Map.empty ] do
          printfn "%d" note
    stdout: |
      1
      2
      0
      -1
