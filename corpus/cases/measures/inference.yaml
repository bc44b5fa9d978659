title: Inferring units
cases:
  - id: argument-unit-is-solved
    title: The unit of a parameter is solved from the result that is asked for, and is then fixed
    requirement: measures.solving
    source: |
      [<Measure>] type km
      [<Measure>] type hour
      let distance speed : float<km> = 2.0<hour> * (speed: float<_>)
      let right = distance 40.0<km/hour>
      let wrong = distance 40.0<km> //~ error FS0001

  - id: variable-under-a-power
    title: An equation between a squared variable and a unit is solved by halving
    requirement: measures.solving
    source: |
      [<Measure>] type a
      [<Measure>] type b
      let edge (area: int<'u^2>) (guess: int<'u>) : int<'u> = area / guess
      let side: int<a^2/b> = edge 12<a^4/b^2> 3<_>

  - id: simultaneous-equations
    title: Two variables are solved from their product and their quotient
    requirement: measures.solving
    source: |
      [<Measure>] type a
      [<Measure>] type b
      let square (product: int<'u 'v>) (quotient: int<'u / 'v>) : int<'u^2> = product * quotient
      let result: int<a^4> = square 3<a^2 b> 5<a^2 / b>

  - id: variable-on-both-sides
    title: A unit that equals its own square is 1
    requirement: measures.solving
    source: |
      [<Measure>] type cm
      let grow (x: float<_>) = x + x * x //~? warning FS0464
      let plain = grow 2.0
      let length = grow 2.0<cm> //~ error FS0001

  - id: unsolvable-equation
    title: No unit equals itself times another unit
    requirement: measures.solving
    source: |
      [<Measure>] type cm
      let stretch (x: float<_>) =
          x + x * 1.0<cm> //~ error FS0001

  - id: branches-share-a-unit
    title: The branches of a conditional and the elements of a list have one unit
    requirement: measures.solving
    source: |
      [<Measure>] type g
      [<Measure>] type oz
      let pick heavy = if heavy then 5<g> else 5<oz> //~ error FS0001
      let both = [ 5<g>; 5<oz> ] //~ error FS0001

  - id: inferred-function-is-generic
    title: A function over an anonymous unit can be used at several units
    requirement: measures.generalization
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      let cube (x: int<_>) = x * x * x
      let volume: int<cm^3> = cube 2<cm>
      let odd: int<s^-3> = cube 3</s>
      let plain: int = cube 4
      printfn "%d %d %d" volume odd plain
    stdout: |
      8 27 64

  - id: addition-ties-variables
    title: Adding two parameters makes them share one variable
    requirement: measures.generalization
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      let add (x: int<_>) (y: int<_>) = x + y
      let lengths = add 1<cm> 2<cm>
      let times = add 1<s> 2<s>
      let mixed = add 1<cm> 2<s> //~ error FS0001

  - id: related-variables
    title: Inference finds the most general relation between the units of two parameters
    requirement: measures.generalization
    source: |
      [<Measure>] type cm
      let blend (x: int<_>) (y: int<_>) = x * x + y * y * y
      let result: int<cm^6> = blend 5<cm^3> 2<cm^2>

  - id: local-function-is-generic
    title: A local function is generalized over its own unit and not over one that it captures
    requirement: measures.generalization
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      let spread (scale: int<'u>) : int<'u cm> * int<'u s> =
          let by (x: int<_>) = scale * x
          by 2<cm>, by 3<s>
      let (area: int<cm^2>), (mixed: int<cm s>) = spread 10<cm>

  - id: plain-annotation-is-not-generic
    title: A function annotated with the plain type takes no unit
    requirement: measures.generalization
    source: |
      [<Measure>] type cm
      let half (x: float) = x / 2.0
      let length = half 3.0<cm> //~ error FS0001

  - id: recursive-function-is-generic
    title: A recursive function is generalized over its unit
    requirement: measures.generalization
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      let rec gcd (a: int<_>) b = if b = 0<_> then a else gcd b (a % b)
      let tile: int<cm> = gcd 84<cm> 36<cm>
      let beat: int<s> = gcd 35<s> 21<s>
      printfn "%d %d" tile beat
    stdout: |
      12 7

  - id: higher-order-function
    title: Units are inferred through the type of a function parameter
    requirement: measures.generalization
    source: |
      [<Measure>] type cm
      [<Measure>] type s
      let slope (f: float<_> -> float<_>) (x: float<_>) (step: float<_>) = (f (x + step) - f x) / step
      let speed: float<cm/s> = slope (fun t -> t * t * 3.0<cm/s^2>) 2.0<s> 1.0<s>
      printfn "%d" (int speed)
    stdout: |
      15

  - id: inline-function-carries-units
    title: An inline function over any number type computes the unit at each use
    requirement: measures.generalization
    source: |
      [<Measure>] type cm
      let inline square x = x * x
      let area: int<cm^2> = square 3<cm>
      let wide: float<cm^4> = square 2.0<cm^2>
      printfn "%d %d" area (int wide)
    stdout: |
      9 4
