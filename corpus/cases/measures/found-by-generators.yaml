title: Faults that generated programs found
cases:
  - id: method-takes-a-power-of-its-unit
    title: An instance method may take a power of its unit parameter, as a function and a static method may
    requirement: measures.parameters
    source: |
      [<Measure>] type m
      type Tiler() =
          member _.Twice<[<Measure>] 'u>(area: int<'u^2>) : int<'u^2> = area + area
      printfn "%d" (Tiler().Twice<m> 3<m^2>)
    stdout: |
      6

  - id: constructor-takes-a-root-of-its-unit
    title: A constructor may take a root of the unit parameter of its class
    requirement: measures.rational-exponents
    source: |
      [<Measure>] type Hz
      type Noise<[<Measure>] 'u>(density: int<'u^(1/2)>) =
          member _.Density = density
      printfn "%d" (Noise<Hz>(3<Hz^(1/2)>).Density)
    stdout: |
      3

  - id: member-gives-a-quotient-of-two-units
    title: A member whose type is the quotient of two unit parameters constrains neither
    requirement: measures.parameters
    absent: [FS0064]
    source: |
      [<Measure>] type m
      [<Measure>] type s
      type Trip<[<Measure>] 'u, [<Measure>] 'v>(distance: int<'u>, time: int<'v>) =
          member _.Speed: int<'u / 'v> = distance / time
      let speed: int<m / s> = Trip(6<m>, 2<s>).Speed
      printfn "%d" speed
    stdout: |
      3
