title: Public bug reports
cases:
  - id: and-pattern-repeating-a-test-stays-complete
    title: A complete match gets no warning when both sides of an & pattern test the same case
    requirement: patterns.incomplete-match-guarded
    links: [https://github.com/dotnet/fsharp/issues/18118]
    source: |
      type Parcel = Letter | Tube | Crate of int * int
      let load parcel =
          match parcel with
          | Letter | Tube -> 1
          | Crate (width, _) & Crate (_, depth) -> width * depth
      printfn "%d %d %d" (load Letter) (load Tube) (load (Crate (3, 4)))
    stdout: |
      1 1 12

  - id: enum-warning-does-not-hide-a-missing-union-case
    title: A missing union case is reported even when another case holds an enum whose named values are all matched
    requirement: patterns.enum-incomplete
    links: [https://github.com/dotnet/fsharp/issues/14621, https://github.com/dotnet/fsharp/issues/15597, https://github.com/dotnet/fsharp/pull/15618]
    source: |
      type Speed = Slow = 1 | Fast = 2
      type Fan = Stopped | Running of Speed
      let noise fan =
          match fan with //~ warning FS0025 //~ warning FS0104
          | Running Speed.Slow -> 20
          | Running Speed.Fast -> 45
      printfn "%d" (noise (Running Speed.Fast))
    stdout: |
      45

  - id: unreachable-rule-after-a-guarded-rule
    title: A rule that earlier rules cover is reported even when a guarded rule stands between them
    requirement: patterns.unreachable-rule-guarded
    links: [https://github.com/dotnet/fsharp/issues/14573]
    source: |
      type Door = Ajar | Shut
      let report alarm (front, back) =
          match front, back with
          | Ajar, Ajar -> "draught"
          | _ when alarm -> "ringing"
          | Ajar, Shut -> "front"
          | Ajar, _ -> "never" //~ warning FS0026
          | Shut, _ -> "quiet"
      printfn "%s %s" (report false (Ajar, Shut)) (report true (Ajar, Shut))
    stdout: |
      front ringing

  - id: failed-match-raises-match-failure
    title: A match that no rule accepts raises MatchFailureException
    requirement: patterns.match-failure
    links: [https://github.com/fable-compiler/Fable/pull/1611]
    source: |
      type Meal = Soup of int | Salad of int | Cake of int
      let price meal =
          match meal with //~ warning FS0025
          | Soup bowls -> 4 * bowls
          | Salad plates -> 6 * plates
      printfn "%d" (price (Soup 2))
      printfn "%d" (price (Cake 1))
    stdout: |
      8
    throws: MatchFailureException

  - id: case-with-a-field-needs-an-argument-pattern
    title: A union case that carries a value cannot be matched by its bare name
    requirement: patterns.union-case-arguments
    links: [https://github.com/dotnet/fsharp/issues/9420]
    source: |
      type Ticket = Seat of string | Standing
      let seated ticket =
          match ticket with
          | Seat -> true //~ error FS0019
          | Standing -> false
