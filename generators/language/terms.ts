import type { Pattern, Variable } from './patterns.ts';
import type { Fragment, Text } from './text.ts';
import type { Type } from './types.ts';
import type { Value } from './values.ts';

/** Every expression has this shape, so that one walk, one scope check and one shrinker serve all forms. */
export interface Expression {
  readonly form: Form;
  readonly type: Type;
  readonly parts: readonly Expression[];
  /** Rules are the only binders: a `let`, a lambda and a loop have one each. */
  readonly rules?: readonly Rule[];
  /** The variable, constructor, definition or label that it names. */
  readonly name?: string;
  /** The variable that it reads or assigns. */
  readonly variable?: Variable;
  /** Of a constant. */
  readonly value?: Value;
}

export interface Rule {
  readonly pattern: Pattern;
  readonly guard?: Expression;
  readonly body: Expression;
}

/** A construct or a setting: how it is written and what it means, side by side. */
export interface Form {
  /** Its feature tag, if it has one of its own. */
  readonly tag?: string;
  /** `flow` is given only to a form that `flows`. */
  print(node: Expression, printer: Printer, flow?: Flow): Fragment;
  evaluate(node: Expression, machine: Machine): Value;
  /**
   * Whether a node that the shrinker made is still well typed, or ill typed in a way that `print` marks. Without this,
   * the shrinker leaves alone every type that the node and its parts have.
   */
  accepts?(node: Expression): boolean;
  /** Simpler nodes, of the same type, that the shrinker could not think of. */
  smaller?(node: Expression): Iterable<Expression>;
  /** It takes any number of parts, from this many. */
  readonly fewestParts?: number;
  /** It needs no brackets between commas. */
  readonly tight?: boolean;
  /** A computation expression has a form of it, as of `match` or `try`. */
  readonly flows?: boolean;
  /** It may put a part in a closure, which cannot hold the `this` of a struct. */
  readonly closes?: boolean;
  /** It is a setting: it means what its one part means. */
  readonly setting?: boolean;
}

/** The computation expression that a node is a branch of. */
export interface Flow {
  readonly keyword: 'yield' | 'return';
  /** Prints a node as something that `let!` and `match!` take. */
  readonly lift?: (node: Expression, printer: Printer) => Text;
}

/** A function, a module-level value or a member. A program holds those that it calls, and the members of its types. */
export interface Definition {
  readonly kind:
    | ('function' | 'inline' | 'value' | 'mutable')
    | ('method' | 'property' | 'static-method' | 'static-property');
  readonly name: string;
  /** The first of a method or a property is its object. */
  readonly parameters: readonly Variable[];
  /** That of a value has no effect and reads no state, as F# leaves open when a file is initialised. */
  readonly body: Expression;
  /** The type that it is a member of. Unless it is an `extension`, its body calls no function that names that type. */
  readonly owner?: Type;
  readonly extension?: boolean;
  /** The interface whose method it is. */
  readonly implements?: Type;
}

export interface Statement {
  /** Names the diagnostics on its lines. It has no digits. */
  readonly label: string;
  /** Closed and of type unit if the script runs. Otherwise it becomes a function of its free variables. */
  readonly body: Expression;
}

/** A program as a model. */
export interface Script {
  readonly statements: readonly Statement[];
  readonly definitions?: readonly Definition[];
  /** Where the statements run from. Without it the program is only checked. */
  readonly start?: 'top-level' | 'entry-point' | 'task';
  readonly settings?: readonly ProgramSetting[];
}

/** It changes how a whole program is compiled or laid out, but not what the program means. */
export interface ProgramSetting {
  readonly tag: string;
  readonly flags?: readonly string[];
  /** Each type and unit is declared in a module of its own, which starts with these words. */
  readonly home?: 'module' | 'module rec';
  /** It needs F# 9. */
  readonly isRecent?: boolean;
}

/** What a form may ask of the printer. */
export interface Printer {
  /** With a flow, as the last branch of that computation expression. */
  text(node: Expression, flow?: Flow): Text;
  /** As an argument or an operand. */
  atom(node: Expression): Text;
  /** Between commas or semicolons. */
  item(node: Expression): Text;
  type(type: Type): string;
  pattern(pattern: Pattern): Text;
  /** Puts the markers that the property has for a node on this text, which then counts as the node's place. */
  at(node: object, text: Fragment): Text;
  tag(...tags: string[]): void;
  fresh(prefix: string): string;
  /** Declares something at module level, before the code that is being printed, and once for each key. */
  declare(key: unknown, make: () => Declared | Fragment, file?: File): void;
  /** Declares the definitions of that name, and gives the first. */
  definition(name: string): Definition;
  /** Whether the cases or fields of two types have this name. */
  isAmbiguous(name: string): boolean;
  /** What the node gave, each time that the interpreter evaluated it. */
  valuesOf(node: Expression): readonly Value[];
  /** Prints as inside this setting. */
  inside<T>(setting: Surrounding, print: () => T): T;
  /** Prints as at a site that differs in this way. */
  from<T>(change: Partial<Site>, print: () => T): T;
  readonly site: Site;
}

export interface Surrounding {
  readonly tag: string;
  /** Its body moves to a declaration, and so leaves the settings around it, but for those of a file. */
  readonly moves?: boolean;
  /** It needs a capability that some candidates lack, so few programs have it. */
  readonly needs?: 'files' | 'library';
}

/** In the order in which they are compiled. */
export const files = ['library', 'library-signature', 'file', 'file-signature', 'program'] as const;
export type File = (typeof files)[number];

export interface Declared {
  readonly text: Fragment;
  /** Without one it stands in the file before, when something behind a signature needs it. Empty hides it. */
  readonly signature?: Fragment;
}

/** What limits the settings of the code that is being printed. */
export interface Site {
  /** Inside the declaration of a type or a recursive function, which nothing declared ahead of it could name. */
  readonly pinned: boolean;
  readonly inline: boolean;
  readonly runs: boolean;
  /** The earliest file that anything may move to. */
  readonly earliest: File;
  /** Some type is private or internal, which inline code may not touch. */
  readonly restricted: boolean;
  readonly home?: ProgramSetting['home'];
}

export interface Cell {
  value: Value;
}

/** What a form may ask of the interpreter. Each scope has a machine of its own. */
export interface Machine {
  evaluate(node: Expression): Value;
  /** The scope of a rule, unless its pattern or its guard refuses the value. */
  enter(rule: Rule, value: Value): Machine | undefined;
  cell(name: string): Cell;
  /** The cell of a module-level value. */
  global(name: string): Cell;
  invoke(name: string, values: readonly Value[]): Value;
  valuesOf(node: Expression): readonly Value[];
  print(line: string): void;
  /** Gives the next line that is printed these features, by which a baseline can tell it from others. */
  tag(features: readonly string[]): void;
}

/** An F# exception on its way up. The name of its value is that of its type. */
export class Raised {
  readonly value: Value;
  constructor(value: Value) {
    this.value = value;
  }
}

/** Thrown where F# leaves the answer open, or the run is too long. No property has such a program. */
export class Unsettled {}
