# After the question "Stopword removal in F#".
title: Dropping some words from a list
cases:
  - id: head-before-the-empty-rule
    title: A match on a list built from the head fails before its rule for the empty list is tried
    requirement: everyday.list-recursion
    source: |
      let rec visit (words: string list) =
          match [ words.Head ] with
          | [] -> printfn "done"
          | [ "um" ] -> visit words.Tail
          | _ ->
              printfn "%s" words.Head
              visit words.Tail
      visit [ "um"; "yes" ]
    stdout: |
      yes
    throws: any

  - id: tupled-function-called-curried
    title: A function whose parameter is a tuple pattern does not take its arguments one by one
    requirement: everyday.tuple-shape
    source: |
      let without (word: string, words: string list) = List.filter ((<>) word) words
      let kept = without "um" [ "um"; "yes" ] //~ error FS0003

  - id: alternatives-share-the-tail
    title: Alternatives with different constant heads bind the same tail
    requirement: everyday.list-recursion
    source: |
      let rec tidy words =
          match words with
          | "um" :: rest | "er" :: rest -> tidy rest
          | word :: rest -> word :: tidy rest
          | [] -> []
      printfn "%s" (String.concat " " (tidy [ "er"; "um"; "not"; "Um"; "today"; "er" ]))
    stdout: |
      not Um today

  - id: guard-looks-up-the-head
    title: A cons pattern whose guard fails falls to the same pattern without one
    requirement: everyday.list-recursion
    source: |
      let rec tidy fillers = function
          | word :: rest when Set.contains word fillers -> tidy fillers rest
          | word :: rest -> word :: tidy fillers rest
          | [] -> []
      printfn "%s" (String.concat " " (tidy (set [ "um"; "er" ]) [ "um"; "not"; "er"; "today" ]))
    stdout: |
      not today
