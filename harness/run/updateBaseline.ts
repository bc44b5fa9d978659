import { type Document, isAlias, isSeq, type Node, visit, type YAMLMap, YAMLSeq } from 'yaml';
import { encodedLike } from '../../corpus/textFile.ts';
import { yamlSchema, yamlStyle } from '../../corpus/writeCorpus.ts';
import type { Baseline, Entry } from '../plan/baseline.ts';
import type { EntryFields, Recorded } from '../plan/baselineSchema.ts';
import { currentEdition } from '../plan/editions.ts';
import type { Plan } from '../plan/plan.ts';
import { records, type Verdict, wasTried } from '../verdict/applyBaseline.ts';
import { type Run, underEntries } from './drive.ts';
import { newPropertyEntries, recordOf, unexplained } from './newEntries.ts';
import { replaceFile } from './replaceFile.ts';

/** Rewrites the file so that this run passes. It edits the document in place, and only entries that were run. */
export async function updateBaseline({ file, document }: Baseline, plan: Plan, run: Run): Promise<void> {
  const changed = new Map<Entry, Recorded[]>();
  const added: EntryFields[] = [];
  for (const verdict of run.verdicts) {
    const { task, stale } = verdict;
    if (task.kind === 'pin' && stale.length > 0) changed.set(task.entry, []);
    if (task.kind === 'case')
      added.push(
        ...updateCase(
          run.entries.filter(({ id }) => id === task.check.id),
          verdict,
          changed,
        ),
      );
  }
  const positions = [...changed.keys()].map(({ position }) => position);
  const kept = underEntries(
    run,
    run.entries.filter(({ position }) => !positions.includes(position)),
  );
  added.push(...(await newPropertyEntries(plan, kept)));
  added.sort((a, b) => Number(a.id > b.id) - Number(a.id < b.id));
  edit(document, changed, added);
  setEdition(document);
  document.setSchema('1.2', yamlSchema);
  replaceFile(file, encodedLike(file, document.toString(yamlStyle)));
}

/** Notes in `changed` the records that the case's entries should now have, and gives an entry if it needs a new one. */
function updateCase(entries: readonly Entry[], verdict: Verdict, changed: Map<Entry, Recorded[]>): EntryFields[] {
  const { excuses, stale } = verdict;
  const fresh = verdict.unexcused.map(({ mismatch }) => recordOf(mismatch));
  for (const entry of stale) {
    const own = verdict.mismatches.filter((_, at) => excuses[at] === entry);
    const stillHolds = (recorded: Recorded): boolean => {
      const index = own.findIndex((mismatch) => records(recorded, mismatch));
      return index < 0 ? !wasTried(recorded, verdict) : own.splice(index, 1).length > 0;
    };
    changed.set(entry, entry.mismatches.filter(stillHolds));
  }
  if (fresh.length === 0) return [];
  const heir = stale[0] ?? entries[0];
  if (!heir) return [{ id: verdict.task.check.id, reason: unexplained, mismatches: fresh }];
  changed.set(heir, [...(changed.get(heir) ?? heir.mismatches), ...fresh]);
  return [];
}

function edit(document: Document, changed: ReadonlyMap<Entry, Recorded[]>, added: readonly EntryFields[]): void {
  const anchored = anchorsOf(document);
  const recordNode = (recorded: Recorded): Node => {
    return document.createNode(recorded, { flow: !recorded.observed?.includes('\n') });
  };
  const existing = document.get('known');
  const list = isSeq(existing) ? existing : new YAMLSeq();
  const nodes = [...list.items] as YAMLMap[];
  for (const [entry, mismatches] of changed) {
    const node = nodes[entry.position - 1] as YAMLMap;
    const old = node.get('mismatches');
    // A record that stays keeps its node, and so its comments. An anchored list is left as it is for its aliases.
    const own = isSeq(old) && !old.anchor ? old : new YAMLSeq();
    own.items = mismatches.map((recorded) => own.items[entry.mismatches.indexOf(recorded)] ?? recordNode(recorded));
    own.flow = false;
    if (mismatches.length > 0) node.set('mismatches', own);
    else list.items.splice(list.items.indexOf(node), 1);
  }
  for (const { mismatches, ...fields } of added) {
    const node = document.createNode({ ...fields, mismatches: mismatches.map(recordNode) });
    const features = node.get('features');
    if (isSeq(features)) features.flow = true;
    list.items.push(node);
  }
  list.flow = list.items.length === 0;
  document.set('known', list);
  restoreAnchors(document, anchored);
}

/** A new key goes above the list of entries, where a reader sees it. */
function setEdition(document: Document): void {
  const { items } = document.contents as YAMLMap;
  if (document.has('edition')) document.set('edition', currentEdition);
  else items.splice(1, 0, document.createPair('edition', currentEdition));
}

/** What each alias stands for. */
function anchorsOf(document: Document): Map<Node, Node | undefined> {
  const targets = new Map<Node, Node | undefined>();
  visit(document, { Alias: (_, alias) => void targets.set(alias, alias.resolve(document)) });
  return targets;
}

/** A value that went with a removed entry moves to the first alias that still uses it. */
function restoreAnchors(document: Document, targets: ReadonlyMap<Node, Node | undefined>): void {
  const present = new Set<Node | undefined>();
  visit(document, {
    Node(_, node) {
      present.add(node);
      return isAlias(node) && !present.has(targets.get(node)) ? targets.get(node) : undefined;
    },
  });
}
