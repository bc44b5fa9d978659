import { bind } from './patterns.ts';
import { type Cell, type Expression, type Machine, Raised, type Script, Unsettled } from './terms.ts';
import type { Value } from './values.ts';

export interface Run {
  readonly lines: readonly string[];
  readonly lineFeatures: readonly (readonly string[])[];
  /** The type of the exception that ends the program. */
  readonly throws?: string;
  /** What each node gave, each time that it was evaluated. */
  readonly values: ReadonlyMap<Expression, readonly Value[]>;
}

const mostSteps = 200_000;
const deepest = 60;

/** What a script prints. Throws `Unsettled` if F# does not say. */
export function interpret({ statements, definitions = [], start }: Script): Run {
  const lines: string[] = [];
  const lineFeatures: string[][] = [];
  const pending: string[] = [];
  const values = new Map<Expression, Value[]>();
  const globals = new Map<string, Cell>();
  let [steps, depth] = [0, 0];

  const invoke = (name: string, given: readonly Value[]): Value => {
    const definition = definitions.find(
      (each) => each.name === name && (!each.implements || each.owner?.name === given[0]?.type.name),
    );
    if (!definition || depth >= deepest) throw new Unsettled();
    const { parameters, body } = definition;
    depth++;
    try {
      return within(new Map(parameters.map(({ name }, at) => [name, { value: given[at] as Value }]))).evaluate(body);
    } finally {
      depth--;
    }
  };

  const within = (scope: ReadonlyMap<string, Cell>): Machine => {
    const machine: Machine = {
      evaluate(node) {
        if (++steps > mostSteps) throw new Unsettled();
        const value = node.form.evaluate(node, machine);
        if (!values.get(node)?.push(value)) values.set(node, [value]);
        return value;
      },
      enter({ pattern, guard }, input) {
        const bindings = bind(pattern, input);
        if (!bindings) return undefined;
        const cells = Object.entries(bindings).map(([name, value]) => [name, { value }] as const);
        const inner = within(new Map([...scope, ...cells]));
        return !guard || inner.evaluate(guard).atom ? inner : undefined;
      },
      cell: (name) => scope.get(name) as Cell,
      global(name) {
        if (!globals.has(name)) globals.set(name, { value: invoke(name, []) });
        return globals.get(name) as Cell;
      },
      invoke,
      valuesOf: (node) => values.get(node) ?? [],
      print(line) {
        lines.push(line);
        lineFeatures.push(pending.splice(0));
      },
      tag: (features) => void pending.push(...features),
    };
    return machine;
  };

  try {
    for (const { body } of statements) within(new Map()).evaluate(body);
    return { lines, lineFeatures, values };
  } catch (error) {
    // Nothing waits for the task, so nothing says what becomes of its exception.
    if (error instanceof Raised && start === 'task') throw new Unsettled();
    if (error instanceof Raised) return { lines, lineFeatures, values, throws: error.value.name };
    throw error;
  }
}

/** The value of a closed expression that calls no definition, unless it prints, raises or is unsettled. */
export function pureValue(body: Expression): Value | undefined {
  const run = settled(() => interpret({ statements: [{ label: '', body }] }));
  return run?.lines.length === 0 ? run.values.get(body)?.[0] : undefined;
}

export function settled<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Unsettled) return undefined;
    throw error;
  }
}
