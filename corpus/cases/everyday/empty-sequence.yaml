# After the question "Match with empty sequence".
title: Matching an empty sequence
cases:
  - id: library-value-as-pattern
    title: Seq.empty is a value and not a pattern
    requirement: everyday.sequence-has-no-pattern
    links: &question [https://stackoverflow.com/questions/38907212/match-with-empty-sequence]
    source: |
      let isEmpty (pages: seq<int>) =
          match pages with
          | Seq.empty -> true //~ error FS0689
          | _ -> false //~? warning FS0026 //~? warning redundant-subpattern

  - id: list-pattern-on-a-sequence
    title: The empty list is not a pattern for a sequence
    requirement: everyday.sequence-has-no-pattern
    links: *question
    source: |
      let isEmpty (pages: seq<int>) =
          match pages with
          | [] -> true //~ error FS0001
          | _ -> false //~? warning FS0026 //~? warning redundant-subpattern

  - id: guard-before-last
    title: A guard keeps the empty sequence from a rule that needs an element
    requirement: everyday.sequence-has-no-pattern
    links: *question
    source: |
      let lastOver limit =
          match Seq.filter (fun page -> page > limit) [ 3; 8; 5 ] with
          | pages when Seq.isEmpty pages -> 0
          | pages -> Seq.last pages
      printfn "%d %d" (lastOver 4) (lastOver 8)
    stdout: |
      5 0

  - id: active-pattern-for-empty
    title: An active pattern tells an empty sequence from an endless one
    requirement: everyday.sequence-has-no-pattern
    links: *question
    source: |
      let (|Exhausted|_|) items = if Seq.isEmpty items then Some() else None
      let describe (pages: seq<int>) =
          match pages with
          | Exhausted -> "none"
          | _ -> "some"
      printfn "%s %s" (describe Seq.empty) (describe (Seq.initInfinite id))
    stdout: |
      none some
