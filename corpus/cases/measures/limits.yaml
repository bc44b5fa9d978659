title: Ranges at the limits of their type
cases:
  - id: integer-ranges
    title: A range of integers ends when its next step would pass the greatest or the least value
    requirement: measures.range-limits
    source: |
      let count (items: seq<'T>) = System.Console.WriteLine(string (Seq.length (Seq.truncate 9 items)))
      count [ 120y .. 5y .. 127y ]
      count [| -32760s .. -5s .. -32768s |]
      count (seq { 2147483640 .. 5 .. 2147483647 })
      count (seq { -9223372036854775800L .. -5L .. -9223372036854775808L })
      count (seq { 249uy .. 5uy .. 255uy })
      count [ 65529us .. 5us .. 65535us ]
      count [| 4294967289u .. 5u .. 4294967295u |]
      count (seq { 18446744073709551609UL .. 5UL .. 18446744073709551615UL })
    stdout: |
      2
      2
      2
      2
      2
      2
      2
      2

  - id: integer-ranges-with-a-unit
    title: With a unit too, a range of integers ends at the limits of its type
    requirement: measures.range-limits
    source: |
      [<Measure>] type g
      let count (items: seq<'T>) = System.Console.WriteLine(string (Seq.length (Seq.truncate 9 items)))
      count (seq { 120y<g> .. 5y<g> .. 127y<g> })
      count (seq { -32760s<g> .. -5s<g> .. -32768s<g> })
      count (seq { 2147483640<g> .. 5<g> .. 2147483647<g> })
      count (seq { 9223372036854775800L<g> .. 5L<g> .. 9223372036854775807L<g> })
      count (seq { 249uy<g> .. 5uy<g> .. 255uy<g> })
      count (seq { 65529us<g> .. 5us<g> .. 65535us<g> })
      count (seq { 4294967289u<g> .. 5u<g> .. 4294967295u<g> })
      count (seq { 18446744073709551609UL<g> .. 5UL<g> .. 18446744073709551615UL<g> })
    stdout: |
      2
      2
      2
      2
      2
      2
      2
      2

  - id: loops-with-a-unit
    title: A loop with a unit ends at the limit of its type, and may span more than half of it
    requirement: measures.range-limits
    source: |
      [<Measure>] type g
      let print (n: int) = System.Console.WriteLine(string n)
      for mass in 2147483646<g> .. 1<g> .. 2147483647<g> do print (int mass)
      for mass in -128y<g> .. 127y<g> .. 127y<g> do print (int mass)
    stdout: |
      2147483646
      2147483647
      -128
      -1
      126

  - id: float-ranges
    title: A range of floats ends when its next step would be infinite
    requirement: measures.range-limits
    source: |
      [<Measure>] type g
      let count (items: seq<'T>) = System.Console.WriteLine(string (Seq.length (Seq.truncate 9 items)))
      count (seq { 0.0 .. 1e308 .. 1.7e308 })
      count (seq { 0.0<g> .. 1e308<g> .. 1.7e308<g> })
      count (seq { 0.0f .. -2e38f .. -3e38f })
      count (seq { 0.0f<g> .. -2e38f<g> .. -3e38f<g> })
    stdout: |
      2
      2
      2
      2

  - id: decimal-range
    title: A range of decimals ends when its next step would not fit
    requirement: measures.decimal-range-limits
    source: |
      let print (n: int) = System.Console.WriteLine(string n)
      print [ 0m .. 5e28m .. 7e28m ].Length
    stdout: |
      2

  - id: decimal-range-with-a-unit
    title: With a unit too, a range of decimals ends when its next step would not fit
    requirement: measures.decimal-range-limits
    source: |
      [<Measure>] type g
      let print (n: int) = System.Console.WriteLine(string n)
      print [ 0m<g> .. -5e28m<g> .. -7e28m<g> ].Length
    stdout: |
      2
