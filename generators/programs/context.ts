import type { Variable } from '../language/patterns.ts';
import type { Source } from '../language/random/source.ts';
import type { Definition, Expression } from '../language/terms.ts';
import type { Type } from '../language/types.ts';

/** What the code that is being drawn may name. */
export interface World {
  /** The types that its variables have, besides `int`, `bool` and `string`. */
  readonly types: readonly Type[];
  readonly exceptions: Type;
  /** The types that implement the program's interface. */
  readonly implementers: readonly Type[];
  readonly definitions: readonly Definition[];
  /** The one known-bad shape that the code may have. */
  readonly allowed?: string;
}

/** A place in a program, at which an expression of any type can be drawn. */
export interface Context {
  readonly source: Source;
  readonly world: World;
  readonly scope: readonly Variable[];
  /** Inside the step of a recursive function: draws a call of it, one level down. */
  readonly recur?: { readonly type: Type; readonly call: (context: Context) => Expression };
  /** An expression that is smaller than the one that is being drawn. Of type unit, it is a statement. */
  of(type: Type): Expression;
  /** A variable, a literal, or what comes nearest to one. */
  leaf(type: Type): Expression;
  anyType(): Type;
  with(...variables: Variable[]): Context;
}

/** One way to draw an expression. It gives nothing for a type that it cannot have. */
export interface Construct {
  /** Its swarm weight goes by this name. */
  readonly name: string;
  readonly weight: number;
  draw(context: Context, type: Type): Expression | undefined;
}
