import type fc from 'fast-check';
import { asText } from '../asText.ts';
import { type Dice, rolled, times } from '../dice.ts';
import type { GeneratedProgram } from '../property.ts';
import { randomAlgebraic, typeSource } from './arbitraries.ts';
import { type Algebraic, type Part, type Sample, typesIn } from './model.ts';
import { compare } from './oracle.ts';
import { printDeclarations, printType, printValue } from './printer.ts';
import { smallerList, smallerSamples } from './shrink.ts';
import { affordable, nearValues } from './values.ts';

const forms = ['record', 'union', 'struct-record', 'struct-union'] as const;
const warns = '//~ warning interface-comparison-warning';

/** Each way to order `a` and `b`, as a test that no lawful order of different types passes. */
const clashes = {
  compare: `if compare a b = 0 then printfn "equal" ${warns}`,
  operators: `if a <= b && a > b then printfn "both" ${warns}`,
  'compareto-method': 'if a.CompareTo b = 0 then printfn "equal"',
  max: `if [ a; b ] |> List.forall ((<>) (max a b)) then printfn "neither" ${warns}`,
  'in-a-list': 'if compare [ a ] [ b ] = 0 then printfn "equal" //~? warning interface-comparison-warning',
  set: `if Set.count (Set.ofList [ a; b ]) <> 2 then printfn "merged" ${warns}`,
  map: `if Map.count (Map.ofList [ a, 1; b, 2 ]) <> 2 then printfn "merged" ${warns}`,
};
type Clash = keyof typeof clashes;
const clashNames = Object.keys(clashes) as Clash[];

/** Values of two or more types that implement one interface. */
interface Mixture {
  readonly samples: readonly Sample[];
  readonly clash: Clash;
}

export const mixtureFeatures: readonly string[] = [...forms, 'same-shape'];
export const clashFeatures: readonly string[] = clashNames;

/** Equality and same-type order work through the interface, and then ordering two types throws. */
export const differentTypePrograms: fc.Arbitrary<GeneratedProgram> = rolled(randomMixture, smallerMixtures).map(
  ({ samples, clash }) => {
    const parts = partsIn(samples);
    const stdout = asText(
      parts.flatMap((a) =>
        parts.map((b) => (a.type === b.type ? signsOf(compare(a.type, a.value, b.value)) : 'false 0')),
      ),
    );
    const source = asText([
      ...printMixture(samples),
      'for kind, a in keys () do',
      '    for other, b in keys () do',
      `        printfn "%b %d" (a = b) (if kind = other then sign (compare a b) else 0) ${warns}`,
      'let a, b = snd (List.head (keys ())), snd (List.last (keys ()))',
      clashes[clash],
    ]);
    const under = {
      'compareto-type-check': { stdout, throws: 'ArgumentException' },
      'cross-type-total-order': { stdout },
    };
    return { source, stdout, throws: 'InvalidCastException', under, features: [...featuresOf(samples), clash] };
  },
);

/** Asks only what every lawful order must answer: which type comes first is the compiler's choice. */
export const totalOrderPrograms: fc.Arbitrary<GeneratedProgram> = rolled(randomMixture, smallerMixtures).map(
  ({ samples }) => {
    const parts = partsIn(samples);
    const distinct = parts.filter(
      (a, index) => parts.findIndex((b) => a.type === b.type && compare(a.type, a.value, b.value) === 0) === index,
    );
    const source = asText([
      ...printMixture(samples),
      `let order (a: IKey) b = sign (compare a b) ${warns}`,
      'let all = List.map snd (keys ())',
      'for kind, a in keys () do',
      '    for other, b in keys () do',
      '        let transitive = all |> List.forall (fun c -> order a b > 0 || order b c > 0 || order a c <= 0)',
      '        printfn "%d %b %b" (if kind = other then order a b else abs (order a b)) (order a b = -(order b a)) transitive',
      `printfn "%d %b" (Set.count (Set.ofList all)) (List.sort all = List.sort (List.rev all)) ${warns}`,
    ]);
    const laws = parts.flatMap((a) =>
      parts.map((b) => `${a.type === b.type ? compare(a.type, a.value, b.value) : 1} true true`),
    );
    return { source, stdout: asText([...laws, `${distinct.length} true`]), features: featuresOf(samples) };
  },
);

function signsOf(order: number): string {
  return `${order === 0} ${order}`;
}

function partsIn(samples: readonly Sample[]): Part[] {
  return samples.flatMap(({ type, values }) => values.map((value) => ({ type, value })));
}

function randomMixture(dice: Dice): Mixture {
  const source = typeSource(dice, true);
  const fresh = (): Sample & { type: Algebraic } => {
    const type = randomAlgebraic(source, dice.pick(forms), 1, source.freshName());
    const sample = affordable({ type, values: nearValues({ dice, nan: false, nulls: false }, type, 2, 20) }, 1);
    // A look-alike would declare the same inner types again.
    return printDeclarations(type).length === 2 ? { ...sample, type } : fresh();
  };
  const first = fresh();
  const lookAlike = (): Sample => ({ ...first, type: { ...first.type, name: source.freshName() } });
  const others = times(dice.pick([1, 1, 2]), () => (dice.chance(50) ? lookAlike() : fresh()));
  return { samples: [first, ...others], clash: dice.pick(clashNames) };
}

function canImplement(sample: Sample): boolean {
  return forms.some((form) => form === sample.type.form);
}

function* smallerMixtures({ samples, clash }: Mixture): Iterable<Mixture> {
  for (const fewer of smallerList(samples, 2, smallerSamples)) {
    const names = new Set(fewer.map(({ type }) => printType(type)));
    if (fewer.every(canImplement) && names.size === fewer.length) yield { samples: fewer, clash };
  }
}

function featuresOf(samples: readonly Sample[]): string[] {
  const shapes = samples.map(({ type }) =>
    typesIn(type)
      .map(({ form }) => form)
      .join(),
  );
  const tags = samples.map(({ type }) => type.form);
  return [...new Set([...tags, ...(new Set(shapes).size < shapes.length ? ['same-shape'] : [])])];
}

function printMixture(samples: readonly Sample[]): string[] {
  const keys = samples.flatMap(({ type, values }, kind) =>
    values.map((value) => `    ${kind}, (${printValue(type, value)} : ${printType(type)})`),
  );
  return [
    'type IKey = inherit System.IComparable',
    ...samples.flatMap(({ type }) => [...printDeclarations(type), '    interface IKey']),
    'let keys () : (int * IKey) list = [',
    ...keys,
    '    ]',
  ];
}
