const descriptions = {
  'active-patterns': "Active patterns, the program's own or FSharp.Core's",
  'anonymous-records': 'Anonymous records and their types: {| A = 1 |}',
  async: 'async and task blocks, and the types Async, Task and MailboxProcessor',
  'big-numbers': 'decimal and bigint',
  byrefs: 'byref, inref and outref, addresses (&x), spans and native pointers',
  classes: 'Definitions of classes, and of structs with constructors or val fields',
  'computation-expressions': 'A block of any builder other than seq, async and task among them',
  delegates: 'Delegates and events, System.Func and System.Action among them',
  'dotnet-library': 'ResizeArray, dict, and any name in System but Console.Write and Console.WriteLine',
  enums: 'Enums that are defined or named, and conversions to and from them',
  exceptions: 'try, raise, exception definitions, and programs that must end in an exception',
  inline: 'inline functions and members',
  interfaces: 'Interfaces that are defined, implemented or named',
  'interpolated-strings': 'Interpolated strings: $"{x}"',
  measures: 'Units of measure',
  'member-constraints': 'Statically resolved type parameters (^T) and member constraints that are written out',
  members: 'Definitions of methods and properties, on any kind of type',
  nullness: 'Nullable reference types: string | null, not null, --checknulls, and their functions and patterns',
  'object-expressions': 'Object expressions: { new I with ... }',
  printf: 'printfn, sprintf, failwithf and their family, and % formats in interpolated strings',
  quotations: 'Code quotations and reflected definitions',
  'recursive-modules': 'module rec and namespace rec',
  reflection: 'typeof, GetType, System.Type and the Reflection namespaces',
  'sequence-expressions': 'seq blocks, and lists and arrays with for, yield or other control flow in their brackets',
  'signature-files': 'Signature files (.fsi)',
  structs: 'Struct types, tuples, records and unions',
  'type-extensions': 'type ... with, and extension methods',
  'type-tests': 'Type tests and downcasts: :?, :?>, downcast and unbox',
} as const;

export type LanguageFeatureName = keyof typeof descriptions;

export interface LanguageFeature {
  readonly name: string;
  readonly description: string;
}

/** The parts of F# that a partial checker or a new back end may lack, by name. Users' scripts hold these names. */
export const languageFeatures: readonly LanguageFeature[] = Object.entries(descriptions).map(([name, description]) => ({
  name,
  description,
}));
