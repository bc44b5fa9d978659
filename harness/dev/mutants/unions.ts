import { library, lose, type Mutant, misread } from './mutant.ts';

/** Reads `.IsX` as the property of the case before X, for the cases of a union that `isAffected` picks. */
function shiftedIs(name: string, isAffected: (index: number, declaration: string) => boolean): Mutant {
  const change = (source: string): string => {
    const shifts = new Map<string, string>();
    for (const [, body = ''] of source.matchAll(
      /^ *type [^=\n]*=((?:.*\|.*)?(?:\n +(?:private|internal|public|\|).*)*)/gm,
    )) {
      const cases = body.split('|').filter((part) => /^\s*[A-Z]/.test(part));
      const names = cases.map((part) => /\w+/.exec(part)?.[0] ?? '');
      cases.forEach((declaration, at) => {
        if (at > 0 && isAffected(at, declaration)) shifts.set(`.Is${names[at]}`, `.Is${names[at - 1]}`);
      });
    }
    return source.replace(/(?<!member .*)\.Is\w+/g, (property) => shifts.get(property) ?? property);
  };
  return { name, kind: 'input', change };
}

export const unions: readonly Mutant[] = [
  shiftedIs('Is of the fifth and later cases tests the case before', (index) => index >= 4),
  shiftedIs('Is of a case with several fields tests the case before', (_, declaration) => declaration.includes(' * ')),
  lose('a missing Is property is no error', 'FS0039', ({ message }) => /member 'Is[A-Z]/.test(message)),
  lose('a member may share the name of an Is property', 'error', ({ line }) => /member .*\bIs[A-Z]/.test(line)),
  misread('DefaultAugmentation(false) is ignored', /DefaultAugmentation ?\(false\)/g, 'DefaultAugmentation(true)'),
  misread(
    'a struct union has no Is properties',
    /(?<=\[<(?:(?!Default)[^>\n])*)\bStruct(?=(?:(?!Default)[^=])*=[^={]*\|)/g,
    'Struct; DefaultAugmentation(false)',
  ),
  misread('private cases are public', /(?<=type [^=\n]*=\s+)private\b/g, 'public '),
  misread(
    'RequireQualifiedAccess is ignored on a union',
    /\bRequireQualifiedAccess(?=[^=]*=[^={]*\|)/g,
    'System.Serializable',
  ),
  library(
    'reflection lists cases by name',
    'Reflection.js',
    'getUnionCases',
    '(t) => old(t).toSorted((a, b) => (a.name < b.name ? -1 : 1))',
  ),
  library(
    'reflection reads two fields of a case at most',
    'Reflection.js',
    'getUnionFields',
    '(v, t) => { const [c, fields] = old(v, t); return [c, fields.slice(0, 2)]; }',
  ),
  library(
    'reflection builds a case with its fields reversed',
    'Reflection.js',
    'makeUnion',
    '(c, values) => old(c, values.toReversed())',
  ),
  library(
    'a nested case prints without brackets',
    'Types.js',
    'unionToString',
    "(name, fields) => (fields.length === 1 ? name + ' ' + toStringQuoted(fields[0]) : old(name, fields))",
  ),
];
