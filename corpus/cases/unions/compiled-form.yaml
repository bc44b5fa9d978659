title: A union as other CLI languages see it
cases:
  - id: makers
    title: A case without fields is a static property, and one with fields a static New method
    requirement: unions.compiled-form
    source: |
      type Lamp = Lit of int | Dark
      let dark = typeof<Lamp>.GetProperty("Dark").GetValue null
      let lit = typeof<Lamp>.GetMethod("NewLit").Invoke(null, [| box 60 |])
      printfn "%b %b" (dark = box Dark) (lit = box (Lit 60))
      printfn "%d" (typeof<Lamp>.GetConstructors().Length)
    stdout: |
      true true
      0

  - id: testers
    title: Tag, Tags and the Is properties are compiled in every language version
    requirement: unions.compiled-form
    source: |
      type Lamp = Lit of int | Dark
      let read name = typeof<Lamp>.GetProperty(name: string).GetValue Dark
      printfn "%b %b %d" (unbox (read "IsLit")) (unbox (read "IsDark")) (unbox<int> (read "Tag"))
      printfn "%d" (unbox<int> (typeof<Lamp>.GetNestedType("Tags").GetField("Dark").GetValue null))
    stdout: |
      false true 1
      1

  - id: field-holders
    title: The fields of a case belong to a nested type, but those of an only case to the union
    requirement: unions.compiled-form
    source: |
      type Lamp = Lit of int * int | Dark
      type Bulb = Bulb of int
      printfn "%d" (unbox<int> (typeof<Lamp>.GetNestedType("Lit").GetProperty("Item2").GetValue(Lit (1, 2))))
      printfn "%d" (unbox<int> (typeof<Bulb>.GetProperty("Item").GetValue(Bulb 3)))
    stdout: |
      2
      3

  - id: serializable
    title: A union is marked serializable unless AutoSerializable(false) says otherwise
    requirement: unions.compiled-metadata
    source: |
      type Lamp = Lit of int | Dark
      [<AutoSerializable(false)>]
      type Door = Ajar of int | Shut
      printfn "%b %b" typeof<Lamp>.IsSerializable typeof<Door>.IsSerializable //~? warning FS0044
    stdout: |
      true false

  - id: attribute-on-a-case
    title: An attribute on a case can be read back from that case alone
    requirement: unions.compiled-metadata
    source: |
      type LabelAttribute() =
          inherit System.Attribute()
      type Port = Audio | [<Label>] Usb | [<Label>] Serial of int
      for case in FSharp.Reflection.FSharpType.GetUnionCases typeof<Port> do
          printfn "%d" (case.GetCustomAttributes typeof<LabelAttribute>).Length
    stdout: |
      0
      1
      1
