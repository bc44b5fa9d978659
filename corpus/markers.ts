import { type Condition, parseConditions } from './claim.ts';

/** A `//~` comment: a diagnostic that is expected, or with `//~?` allowed, to start on its line. */
export interface Marker {
  readonly line: number;
  readonly required: boolean;
  /** Written `//~|`: another place for the required marker with this severity and code. */
  readonly alternative?: true;
  readonly conditions: readonly Condition[];
  readonly severity: 'error' | 'warning' | 'info';
  /** `FS0025` or a proposal's id. An error marker without one takes any error. */
  readonly code?: string;
}

export interface MarkedSource {
  /** What the candidate sees: no markers, and every line at its own number. */
  readonly source: string;
  readonly markers: readonly Marker[];
  readonly malformed: readonly { readonly line: number; readonly text: string }[];
}

// With a space before the tilde it is a marker only if it goes on like one: "// ~3 items" is a comment.
const goesOn = String.raw`(?=\s*(?:\?|\[|(?:\| ?)?(?:error|warning)\b|info\s+fs ?\d))`;
const opening = new RegExp(`//~(?!~)|//\\s+~${goesOn}`, 'i');
/** What would open a marker is plain text once it has one more tilde: `//~~` stands for `//~`. */
const tildes = new RegExp(`//~+|//\\s+~+${goesOn}`, 'gi');
const body = /^([?|])? ?(?:\[([^\]]*)\] ?)?(error|warning|info)(?: (fs ?\d{1,4}|[a-z]+(?:-[a-z0-9]+)+))?$/;

export function parseMarkers(marked: string): MarkedSource {
  const markers: Marker[] = [];
  const malformed: { line: number; text: string }[] = [];
  const lines = marked.split('\n').map((text, index) => {
    const [code = '', ...comments] = text.split(opening);
    for (const comment of comments) {
      const marker = parseMarker(comment, index + 1);
      if (marker) markers.push(marker);
      else malformed.push({ line: index + 1, text: `//~${comment}`.trimEnd() });
    }
    return (comments.length === 0 ? code : code.trimEnd()).replace(tildes, (escaped) => escaped.slice(0, -1));
  });
  return { source: lines.join('\n'), markers, malformed };
}

/** The text that has no markers, and reaches a candidate as exactly this source. */
export function withMarkersEscaped(source: string): string {
  return source.replace(/[^\n]+/g, (line) => line.replace(tildes, '$&~'));
}

function parseMarker(text: string, line: number): Marker | undefined {
  const [, sign, condition, severity, code] = body.exec(text.trim().toLowerCase().replace(/\s+/g, ' ')) ?? [];
  const conditions = condition === undefined ? [] : parseConditions(condition);
  if (!conditions || (severity !== 'error' && severity !== 'warning' && severity !== 'info')) return undefined;
  const marker: Marker = { line, required: !sign, ...(sign === '|' && { alternative: true }), conditions, severity };
  if (code === undefined) return severity === 'error' ? marker : undefined;
  return { ...marker, code: canonicalCode(code) };
}

export function isAlternativeTo(marker: Marker, other: Marker): boolean {
  return (
    Boolean(other.alternative) && marker.required && marker.severity === other.severity && marker.code === other.code
  );
}

/** Spells a compiler's number as `FS0025`, whether it came as `fs25` or `25`. Other codes stay as they are. */
export function canonicalCode(code: string): string {
  const digits = /^(?:fs)? ?(\d{1,4})$/i.exec(code.trim())?.[1];
  return digits === undefined ? code : `FS${digits.padStart(4, '0')}`;
}

/** A code that is no compiler's number names a proposal. */
export function isNumbered(code: string): boolean {
  return /^FS\d{4}$/.test(code);
}
