title: Adding and removing units, as the thread on a Measure module shows it
cases:
  - id: no-measure-module-today
    title: Without the proposal there is no Measure.tag, untag, retag or map
    requirement: measures.module-absent
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type lap
      [<Measure>] type mile
      let tagged: int<lap> = Measure.tag 4 //~ [!measure-module] error FS0039
      let untagged: int = Measure.untag 5<lap> //~ [!measure-module] error FS0039
      let retagged: int<mile> = Measure.retag 6<lap> //~ [!measure-module] error FS0039
      let mapped: float<lap> = 7<lap> |> Measure.map float //~ [!measure-module] error FS0039
      printfn "%d %d %d %d" tagged untagged retagged (int mapped)
    stdout: |
      4 5 6 7

  - id: tag-then-untag
    title: Untagging a tagged value gives it back
    requirement: measures.module-functions
    links: [https://github.com/fsharp/fslang-design/pull/784]
    proposal: measure-module
    source: |
      [<Measure>] type m
      let length: int<m> = Measure.tag 3
      printfn "%d" (Measure.untag length)
    stdout: |
      3

  - id: no-inverse-of-with-measure
    title: FloatWithMeasure has no inverse beside it, and float does that job
    requirement: measures.module-absent
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type lap
      let tagged = LanguagePrimitives.FloatWithMeasure<lap> 2.5
      let converted: float = float tagged
      let stripped = LanguagePrimitives.FloatWithoutMeasure tagged //~ error FS0039

  - id: conversion-removes-any-unit
    title: Removing a unit by conversion does not check which unit it was, while dividing does
    requirement: measures.conversion-functions
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type m
      [<Measure>] type cm
      let width = 250.0<cm>
      let careless: float = float width
      let careful: float = width / 1.0<m> //~ error FS0001

  - id: one-converter-for-all-three
    title: One function with two unit parameters adds, replaces and removes a unit, by way of the unit 1
    requirement: measures.parameters
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type lap
      [<Measure>] type mile
      let recast<[<Measure>] 'from, [<Measure>] 'into> (x: int<'from>) : int<'into> =
          LanguagePrimitives.Int32WithMeasure (int x)
      let plain: int = 9 |> recast<1, lap> |> recast<lap, mile> |> recast<mile, 1>
      printfn "%d" plain
    stdout: |
      9

  - id: retype-by-empty-inline-il
    title: Empty inline IL changes the unit and keeps the number, with a warning that it is for the library
    requirement: measures.retype
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type lap
      let retype<[<Measure>] 'u> (x: int) = (# "" x : int<'u> #) //~ warning FS0042
      printfn "%b" (retype<lap> 6 = 6<lap>)
    stdout: |
      true

  - id: required-unit-argument
    title: RequiresExplicitTypeArguments makes a caller name the unit
    requirement: measures.parameters
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type lap
      [<RequiresExplicitTypeArguments>]
      let strip<[<Measure>] 'u> (x: int<'u>) = int x
      let named = strip<lap> 3<lap>
      let unnamed = strip 3<lap> //~ error FS0685

  - id: overloads-per-primitive
    title: Overloaded methods, one for each primitive, add a unit that the caller names
    requirement: measures.parameters
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type lap
      type Units =
          static member Add<[<Measure>] 'u>(x: int) = LanguagePrimitives.Int32WithMeasure<'u> x
          static member Add<[<Measure>] 'u>(x: float) = LanguagePrimitives.FloatWithMeasure<'u> x
      printfn "%b %b" (Units.Add<lap> 2 = 2<lap>) (Units.Add<lap> 2.5 = 2.5<lap>)
    stdout: |
      true true

  - id: inline-function-over-overloads
    title: An inline function can pick the overload that removes the unit of its argument
    requirement: measures.generalization
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type lap
      type Bare = Bare with
          static member ($) (Bare, x: int<'u>) = int x
          static member ($) (Bare, x: float<'u>) = float x
      let inline bare x = Bare $ x
      printfn "%b %b" (bare 2<lap> = 2) (bare 2.5<lap> = 2.5)
    stdout: |
      true true

  - id: no-unit-on-a-type-variable
    title: A type variable cannot be applied to a unit
    requirement: measures.sorts
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      let strip (x: 'number<'u>) = x //~ error FS0712

  - id: collections-are-mapped
    title: A collection gets a unit by mapping over it, with each effect of the function
    requirement: measures.with-measure
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type lap
      let noisy<[<Measure>] 'u> (x: int) : int<'u> =
          printfn "tagging %d" x
          LanguagePrimitives.Int32WithMeasure x
      printfn "%d" ([ 1; 2 ] |> List.map noisy<lap> |> List.sum)
    stdout: |
      tagging 1
      tagging 2
      3

  - id: mapped-array-is-a-copy
    title: Mapping WithMeasure over an array copies it
    requirement: measures.with-measure
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type lap
      let plain = [| 1; 2 |]
      let tagged = plain |> Array.map LanguagePrimitives.Int32WithMeasure<lap>
      plain.[0] <- 9
      printfn "%d" tagged.[0]
    stdout: |
      1

  - id: cast-array-is-shared
    title: Casting an array to another unit costs no copy, so both names see a change
    requirement: measures.erased-casts
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type lap
      let plain = [| 1; 2 |]
      let tagged: int<lap>[] = unbox (box plain)
      plain.[0] <- 9
      printfn "%d" tagged.[0]
    stdout: |
      9

  - id: own-measure-module
    title: A program can have a module of its own named Measure
    requirement: measures.module-absent
    links: [https://github.com/fsharp/fslang-design/pull/784]
    source: |
      [<Measure>] type lap
      module Measure =
          let tag (x: int) = x * 2<lap>
      printfn "%d" (Measure.tag 4)
    stdout: |
      8
