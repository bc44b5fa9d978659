title: Turning the warnings of a match on, off and into errors
cases:
  - id: incomplete-as-an-error
    title: An incomplete match can be made an error, while an unreachable rule stays a warning
    requirement: patterns.warning-options
    flags: [--warnaserror+:25]
    source: |
      let first = function Some n -> n //~ error FS0025
      let second = function _ -> 0 | 1 -> 1 //~ warning FS0026

  - id: enum-warning-off-keeps-the-other
    title: With FS0104 off, a missing case beside an enum is still warned of
    requirement: patterns.warning-options
    links: [https://github.com/dotnet/fsharp/issues/15597]
    flags: [--nowarn:104]
    source: |
      type Level = Low = 0 | High = 1
      type Alarm = Silent | Ringing of Level
      let named = function Level.Low -> 0 | Level.High -> 1
      let loud = function Ringing Level.Low -> 0 | Ringing Level.High -> 1 //~ warning FS0025

  - id: directive-silences-the-warning
    title: An incomplete match under nowarn gets no warning, and still chooses its rule
    requirement: patterns.warning-options
    source: |
      #nowarn "25"
      let first = function Some n -> n
      System.Console.WriteLine(string (first (Some 3)))
    stdout: |
      3

  - id: directive-ends-with-its-file
    title: A nowarn in an earlier file does not reach a later one
    requirement: patterns.warning-options
    files:
      Quiet.fs: |
        module Quiet
        #nowarn "25"
        let first = function Some n -> n
    source: |
      let second = function Ok n -> n //~ warning FS0025

  - id: warnon-ends-a-nowarn
    title: From F# 10 the warning is off only between nowarn and warnon
    requirement: patterns.scoped-nowarn
    language: ">=10.0"
    source: |
      let before = function Some n -> n //~ warning FS0025
      #nowarn 25
      let between = function Ok n -> n
      #warnon 25
      let after = function [ n ] -> n //~ warning FS0025

  - id: warnon-beats-the-flag
    title: From F# 10 warnon turns on, from its line, a warning that the command line turned off
    requirement: patterns.scoped-nowarn
    language: ">=10.0"
    flags: [--nowarn:26]
    source: |
      let before = function _ -> 0 | 1 -> 1
      #warnon 26
      let after = function _ -> 0 | 2 -> 1 //~ warning FS0026

  - id: nowarn-to-the-end-of-the-file
    title: From F# 10 a nowarn with no warnon holds to the end of the file
    requirement: patterns.scoped-nowarn
    language: ">=10.0"
    source: |
      #nowarn 25 26
      let first = function Some n -> n | Some _ -> 0

  - id: unused-variables
    title: On request, a variable of a rule that nothing reads is warned of
    requirement: patterns.unused-variable
    flags: [--warnon:1182]
    source: |
      let read input =
          match input with
          | Some (kept, dropped) -> kept + 1 //~ warning FS1182
          | None as whole -> 0 //~ warning FS1182

  - id: variables-that-count-as-used
    title: A variable is not unused when a guard reads it, both alternatives bind it, or it begins with an underscore
    requirement: patterns.unused-variable
    flags: [--warnon:1182]
    absent: [FS1182]
    source: |
      let read input =
          match input with
          | Ok n when n > 0 -> 1
          | Ok n | Error (n, 0) -> n
          | Error (_code, _) -> 0

  - id: wildcard-for-no-fields
    title: A wildcard after a case without fields is warned of, in a rule and in a parameter
    requirement: patterns.bare-case-wildcard
    source: |
      type Light = Red | Green
      type Only = Only
      let stop = function Red _ -> true | Green -> false //~ warning FS3548
      let take (Only _) = 0 //~ warning FS3548

  - id: wildcard-for-a-unit-field
    title: A wildcard for a field of type unit is not warned of
    requirement: patterns.bare-case-wildcard
    absent: [FS3548]
    source: |
      type Light = Red of unit | Green
      let stop = function Red _ -> true | Green -> false
