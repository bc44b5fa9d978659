title: How a unit is written
cases:
  - id: juxtaposition-binds-tighter-than-division
    title: Every juxtaposed factor after a slash is in the denominator
    requirement: measures.precedence
    source: |
      [<Measure>] type a
      [<Measure>] type b
      [<Measure>] type c
      let x = 1<a / b c> //~? warning FS0632
      let right: int<a b^-1 c^-1> = x
      let wrong: int<a c / b> = x //~ error FS0001

  - id: star-and-slash-associate-left
    title: A factor after a star is in the numerator even when a slash comes before it
    requirement: measures.precedence
    source: |
      [<Measure>] type a
      [<Measure>] type b
      [<Measure>] type c
      let x = 1<a / b * c>
      let right: int<a c b^-1> = x
      let wrong: int<a b^-1 c^-1> = x //~ error FS0001

  - id: slashes-associate-left
    title: Two slashes both divide, unless brackets group the second
    requirement: measures.precedence
    source: |
      [<Measure>] type a
      [<Measure>] type b
      [<Measure>] type c
      let chained: int<a b^-1 c^-1> = 2<a / b / c>
      let grouped: int<a b^-1 c> = 3<a / (b / c)>

  - id: power-binds-tighter-than-juxtaposition
    title: An exponent applies to the one factor before it
    requirement: measures.precedence
    source: |
      [<Measure>] type a
      [<Measure>] type b
      let x = 1<a b^2>
      let right: int<a b b> = x
      let wrong: int<(a b)^2> = x //~ error FS0001

  - id: annotation-has-the-same-precedence
    title: A type annotation groups stars, slashes and juxtaposition as a constant does
    requirement: measures.precedence
    source: |
      [<Measure>] type a
      [<Measure>] type b
      [<Measure>] type c
      let mixed: int<a / b * c> = 1<a b^-1 c>
      let chained: int<a / b / c> = 2<a b^-1 c^-1>
      let juxtaposed: int<a / b c> = 3<a b^-1 c^-1>

  - id: leading-slash-is-a-reciprocal
    title: A slash with nothing before it takes the reciprocal, in a constant and in a type
    requirement: measures.syntax
    source: |
      [<Measure>] type tick
      let rate: int</tick> = 50<1 / tick>
      let again: int<tick^-1> = 60</tick>
      printfn "%d" (int (rate + again))
    stdout: |
      110

  - id: bracket-after-a-factor
    title: In a type, as in a constant, a bracketed unit can stand beside the factor before it
    requirement: measures.bracketed-factor
    source: |
      [<Measure>] type a
      [<Measure>] type b
      let keep (x: int<a (b / a)>) = x

  - id: qualified-name
    title: A unit may be named through its module, also under a power or a slash
    requirement: measures.syntax
    source: |
      module Kitchen =
          [<Measure>] type cup
          [<Measure>] type guest
      let share: int<Kitchen.cup / Kitchen.guest> = 2<Kitchen.cup Kitchen.guest^-1>
      printfn "%d" (int (share * 6<Kitchen.guest>))
    stdout: |
      12

  - id: quoted-and-non-ascii-names
    title: Any identifier can name a unit
    requirement: measures.syntax
    source: |
      [<Measure>] type ``fl oz``
      [<Measure>] type µs
      let flow = 12<``fl oz``> / 4<µs>
      printfn "%d" (flow / 1<``fl oz`` / µs>)
    stdout: |
      3

  - id: number-other-than-one
    title: The only number that is a unit is 1
    requirement: measures.syntax
    source: |
      [<Measure>] type g
      let kilo = 5<1000 g> //~ error FS0620

  - id: sum-of-units
    title: Units cannot be added
    requirement: measures.syntax
    source: |
      [<Measure>] type a
      [<Measure>] type b
      let x = 5<a + b> //~ error

  - id: undefined-unit
    title: A constant cannot name a unit that was never defined
    requirement: measures.syntax
    source: |
      let depth = 5<fathom> //~ error FS0039
