import type { Program } from './case.ts';
import type { LanguageFeatureName } from './languageFeatures.ts';
import { filesOf, plainProgram } from './project.ts';
import { type Group, type Outline, outlineOf } from './syntax/outlineOf.ts';

/**
 * The language features that a program uses, sorted. Where syntax cannot tell, a feature counts as used: a missed use
 * gives a partial checker a false failure, and one too many only leaves a program out.
 */
export function usesOf(program: Program): string[] {
  const outline = outlineOf(filesOf(plainProgram(program)).map(({ source }) => source));
  return Object.entries(rules)
    .flatMap(([name, rule]) => (rule(outline, program) ? name : []))
    .sort();
}

type Rule = (outline: Outline, program: Program) => boolean;

const any =
  (...parts: Rule[]): Rule =>
  (outline, program) =>
    parts.some((rule) => rule(outline, program));

/** One of these tokens, which spaces divide. */
function token(list: string): Rule {
  const names = list.split(' ');
  return ({ tokens }) => names.some((name) => tokens.has(name));
}

function attribute(list: string): Rule {
  const names = list.split(' ');
  return ({ attributes }) => names.some((name) => attributes.has(name));
}

/** One of these names of a library, unless the program has a type or a union case that is so named. */
function library(list: string): Rule {
  const names = list.split(' ');
  const isOwn = (name: string, text: string): boolean =>
    (text.includes(` type ${name} `) || text.includes(` ${name} of `)) && !text.includes(` . ${name} `);
  return ({ tokens, text }) => names.some((name) => tokens.has(name) && !isOwn(name, text));
}

/** A run of whole tokens, as a regular expression. */
function phrase(pattern: string): Rule {
  const expression = new RegExp(` (?:${pattern}) `, 'u');
  return ({ text }) => expression.test(text);
}

const group =
  (test: (group: Group) => boolean): Rule =>
  ({ groups }) =>
    groups.some(test);

const name = String.raw`[\p{L}_]\S*`;
const path = String.raw`${name}(?: \. ${name})*`;
/** Up to the end of the type parameters, in either of their two places. */
const typeHead = String.raw`type (?:['^]\S+ |\( [^()]* \) )?${path}(?: <(?: (?!= |with |type )\S+)*? >)?`;
const numeric = String.raw`\d\S*|float|float32|double|single|decimal|s?byte|u?int(?:8|16|32|64)?|u?nativeint`;
const unit = String.raw`(?!(?:then|else|do|when|with|in|if|let) )[\p{L}\d_'^*/().-]\S*`;

const recordStart = new RegExp(`^ (?:new|inherit|mutable|${path} [=:]) `, 'u');

/** Braces that hold no record, copy of a record or object expression. */
function isBlock({ opening, inside }: Group): boolean {
  if (opening !== '{' || recordStart.test(inside)) return false;
  return / (with|match!?|try) /.exec(inside)?.[1] !== 'with';
}

const hasBuilder = ({ before }: Group): boolean =>
  /^[\p{L}_)\]>]/u.test(before) && !/^(seq|in|then|else)$/.test(before);

const primaryConstructor = new RegExp(String.raw`^${typeHead} \(`, 'u');

/** Common methods of .NET, to which a lambda is passed as a delegate. */
const takesDelegate =
  'Sort|ConvertAll|Find\\w*|Exists|TrueForAll|ForEach|RemoveAll|Create|GetOrAdd|AddOrUpdate|Replace|ContinueWith|StartNew';

const rules: Readonly<Record<LanguageFeatureName, Rule>> = {
  'active-patterns': any(
    phrase(String.raw`\( \| ${name} \|`),
    library('KeyValue Failure Null NonNull NullV NonNullV NonNullQuick NonNullQuickV'),
    phrase(String.raw`Lazy (?![<.]|\( fun )\S+|Quotations \. (?:Patterns|DerivedPatterns|ExprShape)`),
  ),
  'anonymous-records': token('{|'),
  async: any(phrase('(?:async|task|backgroundTask) [{.]'), library('Async Task ValueTask MailboxProcessor')),
  'big-numbers': any(token('decimal bigint DecimalWithMeasure'), library('Decimal BigInteger'), ({ tokens }) =>
    [...tokens].some((text) => /^\d.*[mMI]$/.test(text)),
  ),
  byrefs: any(
    token('~& byref inref outref nativeptr voidptr ilsigptr fixed NativePtr TryParse TryGetValue AsSpan'),
    library('Span ReadOnlySpan'),
    attribute('IsByRefLike'),
  ),
  classes: any(
    token('class'),
    attribute('Class AbstractClass'),
    phrase(String.raw`${typeHead} (?:\(|= (?:struct|static (?!abstract )\S+|member|override|default|val|new))`),
    phrase(String.raw`(?<!\( )new [(:]|inherit ${path}(?: <(?: [^\s=]+){1,50}? >)? \(`),
  ),
  'computation-expressions': any(
    phrase('(?:let|use|do|and|match|while)!|return!?'),
    group((each) => isBlock(each) && hasBuilder(each)),
  ),
  delegates: any(
    token('delegate'),
    attribute('CLIEvent'),
    phrase(String.raw`(?:\. (?:${takesDelegate})|Task \. Run)(?: < [^()=]* >)? \((?: [^()]* ,)? fun|System \. Linq`),
    library('Func Action Predicate Comparison Converter Delegate EventHandler Handler Event IEvent DelegateEvent'),
  ),
  'dotnet-library': any(
    phrase(String.raw`System(?! \. Console \. Write(?:Line)? )`),
    attribute('System'),
    token('ResizeArray dict readOnlyDict'),
  ),
  enums: any(
    phrase(String.raw`${typeHead} =(?: \|)?(?: ${name} \|)* ${name} =`),
    token('enum EnumOfValue EnumToValue'),
    library('Enum DayOfWeek StringComparison StringSplitOptions'),
    library('AttributeTargets BindingFlags CompilationRepresentationFlags MethodImplOptions'),
  ),
  exceptions: any(token('try exception raise reraise'), (_, { throws, under = {} }) =>
    [throws, ...Object.values(under).map((outcome) => outcome.throws)].some((type) => type !== undefined),
  ),
  inline: token('inline'),
  interfaces: any(
    token('interface'),
    attribute('Interface'),
    phrase(String.raw`I[A-Z][a-z]\S*|(?:Hash|Comparison)Identity|(?:Fast)?Generic\w*Comparer|dict|readOnlyDict`),
    group(({ opening, inside }) => opening === '{' && /^ new [^(]*? with /.test(inside)),
    ({ text }) =>
      text.split(/ (?=type )/).some((type) => type.includes(' abstract ') && !primaryConstructor.test(type)),
  ),
  'interpolated-strings': token('$"'),
  measures: any(
    attribute('Measure MeasureAnnotatedAbbreviation'),
    phrase(String.raw`(?:${numeric}) <(?: ${unit})* >|\S+With(?:out)?Measure|UnitSystems|Measure \. \S+`),
  ),
  'member-constraints': phrase(String.raw`\^${name}|: \( (?:static )?(?:member|abstract|new)|'\S+ \. ${name}`),
  members: phrase(String.raw`(?<!\( (?:static )?)(?:member|abstract)|override|default`),
  nullness: any(
    phrase(': not null'),
    token('objnull nonNull nonNullV withNull withNullV nullV isNullV nullArgCheck defaultIfNull defaultIfNullV'),
    library('Null NonNull NullV NonNullV NonNullQuick NonNullQuickV'),
    // A pattern's `| null` goes on to an arrow, a guard or another alternative. So may a type's, after a colon.
    phrase(String.raw`(?<! with | function )\| null(?! (?:->|when|as|\|) )|:(?: [^\s=()|:]+)+ \| null`),
    (_, { flags = [] }) => flags.some((flag) => /^--checknulls\+?$/.test(flag)),
  ),
  'object-expressions': phrase(String.raw`\{ new`),
  printf: any(token('$% Printf'), phrase('(?:[efsbk]|k[sfb])?printfn?|failwithf'), library('PrintfFormat')),
  quotations: any(token('<@ <@@ Quotations query'), attribute('ReflectedDefinition')),
  'recursive-modules': phrase('(?:module|namespace) rec'),
  reflection: any(
    token('typeof typedefof GetType Reflection Activator'),
    phrase(String.raw`System \. Type|Quotations \. Patterns`),
  ),
  'sequence-expressions': group((each) =>
    each.opening.startsWith('[')
      ? / (for|while|yield!?|if|match|try|let|use|do) /.test(each.inside)
      : isBlock(each) && !hasBuilder(each),
  ),
  'signature-files': (_, { library, files }) =>
    Object.keys({ ...library, ...files }).some((file) => /\.fsi$/i.test(file)),
  structs: any(token('struct'), attribute('Struct')),
  'type-extensions': any(phrase(`${typeHead} with`), attribute('Extension')),
  'type-tests': token(':? :?> downcast unbox tryUnbox'),
};
