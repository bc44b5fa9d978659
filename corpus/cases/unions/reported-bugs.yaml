title: Public bug reports
cases:
  - id: is-properties-can-be-read
    title: Each case of a union has an Is property, whether or not it carries a value
    requirement: unions.is-property
    links: [https://github.com/fable-compiler/Fable/issues/4243, https://github.com/fable-compiler/Fable/issues/3658, https://github.com/dotnet/fsharp/issues/17301]
    language: ">=9.0"
    source: |
      type Payment = Cash | Card of digits: int | Voucher of string * int
      for payment in [ Cash; Card 1234; Voucher ("spring", 5) ] do
          printfn "%b %b %b" payment.IsCash payment.IsCard payment.IsVoucher
    stdout: |
      true false false
      false true false
      false false true

  - id: single-case-union-has-no-is-property
    title: A union with only one case has no Is property
    requirement: unions.is-single-case
    links: [https://github.com/dotnet/fsharp/issues/18075, https://github.com/dotnet/fsharp/pull/16571]
    source: |
      type Currency = Euro
      let accepted (currency: Currency) : bool =
          currency.IsEuro //~ [!single-case-is-generated] error FS0039 //~ [<9.0, single-case-is-generated] error FS0039

  - id: own-member-clashes-with-an-is-property
    title: A union may not declare a member with the name of a generated Is property
    requirement: unions.is-clash
    links: [https://github.com/dotnet/fsharp/issues/10359, https://github.com/fable-compiler/Fable/issues/4243]
    source: |
      type Tide =
          | Ebb //~| error FS0023
          | Flood
          member tide.IsEbb = (tide = Ebb) //~ error FS0023 //~? error

  - id: only-case-implements-an-is-member
    title: A single-case union can implement an interface member named Is and its case
    requirement: unions.is-single-case-clash
    links: [https://github.com/fable-compiler/Fable/issues/3915]
    source: |
      type IStock =
          abstract IsAvailable: bool
      type Stock =
          | Available of int
          interface IStock with
              member stock.IsAvailable = match stock with Available count -> count > 0
      printfn "%b %b" (Available 3 :> IStock).IsAvailable (Available 0 :> IStock).IsAvailable
    stdout: |
      true false
