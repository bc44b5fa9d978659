title: A fault, and the program without it
cases:
  - id: name-bound-twice-in-a-builder
    title: A name that a pattern binds twice is an error inside a member and a computation expression too
    requirement: programs.near-miss
    source: |
      type Pairs() =
          member _.Sum(pair: int * int) =
              async {
                  let! (item, item) = async.Return pair //~ error FS0038
                  return item
              }

  - id: names-bound-once-in-a-builder
    title: The same pattern with two names is accepted there
    requirement: programs.near-miss
    source: |
      type Pairs() =
          member _.Sum(pair: int * int) =
              async {
                  let! (left, right) = async.Return pair
                  return left + right
              }
