title: Mistakes that show once a program has several files
cases:
  - id: case-added-in-the-library
    title: A case added to a library's union is reported at each match that lists the old ones, and not at one with a wildcard
    requirement: everyday.growing-a-union
    library:
      Orders.fs: |
        module Orders
        type Status = Placed | Shipped | Returned
    source: |
      open Orders
      let label = function Placed -> "placed" | Shipped -> "shipped" //~ warning FS0025
      let isOpen = function Placed -> true | _ -> false

  - id: wildcard-takes-the-added-case
    title: A wildcard silently takes a case that the library has added
    requirement: everyday.growing-a-union
    library:
      Orders.fs: |
        module Orders
        type Status = Placed | Shipped | Returned
        let latest () = Returned
    source: |
      System.Console.WriteLine(match Orders.latest () with Orders.Placed -> "placed" | _ -> "shipped")
    stdout: |
      shipped

  - id: module-not-opened
    title: Without its module open, the name of a case is a variable that takes every value
    requirement: everyday.name-in-a-pattern
    links: [https://github.com/dotnet/fsharp/issues/6712]
    files:
      Orders.fs: |
        module Orders
        type Status = Placed | Shipped
    source: |
      let label (status: Orders.Status) =
          match status with
          | Placed -> "placed" //~ warning FS0049
          | Shipped -> "shipped" //~ warning FS0049 //~ warning FS0026
      System.Console.WriteLine(label Orders.Shipped)
    stdout: |
      placed

  - id: constant-without-literal
    title: A constant of another file is no pattern until it is marked as a literal
    requirement: everyday.name-in-a-pattern
    files:
      Codes.fs: |
        module Codes
        let NotFound = 404
    source: |
      let isMissing = function Codes.NotFound -> true | _ -> false //~ error FS0689 //~? warning FS0026

  - id: case-hides-error
    title: A case named Error in an opened module hides that of Result, which its type's name still reaches
    requirement: everyday.shadowed-pattern
    files:
      Logging.fs: |
        module Logging
        type Level = Info | Error
    source: |
      open Logging
      let level = function Ok _ -> Info | Result.Error _ -> Error
      System.Console.WriteLine(match level (Result.Error "lost") with Error -> "error" | Info -> "info")
    stdout: |
      error
