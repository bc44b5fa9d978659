title: Text that defines no union
cases:
  - id: case-without-a-name
    title: A case needs a name before its fields
    requirement: unions.definition-forms
    source: |
      type Shape = Dot | of int //~ error FS3564

  - id: star-before-the-first-field
    title: The fields of a case cannot begin with a star
    requirement: unions.definition-forms
    source: |
      type Shape = Dot | Line of * int //~ error FS3870

  - id: function-field-without-parentheses
    title: A field of a function type needs parentheses
    requirement: unions.definition-forms
    source: |
      type Step = Stop | Next of int -> int //~ error FS3580

  - id: case-that-gives-another-type
    title: A case written with its full type must give its own union
    requirement: unions.definition-forms
    source: |
      type Shape = | Line: int -> string //~ error FS0885 //~? warning FS0042
