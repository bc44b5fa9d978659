requirements:
  - id: programs.evaluation
    level: must
    text: An expression has the same value and the same effects, in the same order, wherever it stands.
    basis: Specification, Evaluation of Elaborated Forms; that a function's arguments are evaluated from the left is relied on from the reference compiler
  - id: programs.near-miss
    level: must
    text: A fault in an otherwise valid program gets its diagnostic, on its line, wherever it stands.
    basis: Specification, Expressions and Patterns; the numbers are relied on from the reference compiler
    rejects: true
