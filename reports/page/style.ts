/** The style sheet of both pages. No state is told by colour alone. */
export const style = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --sunk: #f0f2f5; --line: #d9dde3; --ink: #1a1f27; --soft: #566070;
  --accent: #1d5fbf; --good: #146c37; --bad: #b3202c; --warn: #835400;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1217; --card: #171b22; --sunk: #1f242d; --line: #313845; --ink: #e4e8ee; --soft: #9ba6b6;
    --accent: #7db4ff; --good: #62d08a; --bad: #ff8d92; --warn: #e8b953;
  }
}
.pass, .met, .passed, .expected { --tone: var(--good); }
.fail, .unmet, .failed, .observed { --tone: var(--bad); }
.known, .incomplete { --tone: var(--warn); }
.fixed { --tone: var(--accent); }
.skip, .unchecked, .absent { --tone: var(--soft); }
.pill, .verdict, .remark, .expected, .observed { background: color-mix(in srgb, var(--tone) 11%, var(--card)); }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
html { scroll-padding-top: 4.5rem; }
body {
  max-width: 68rem; margin: 0 auto; padding: 2rem 1.25rem 4rem; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, -apple-system, 'Segoe UI', sans-serif; overflow-wrap: anywhere;
}
a { color: var(--accent); }
p { margin: 0; }
h1 { margin: 0 0 1rem; font-size: 1.7rem; line-height: 1.25; }
h2 { margin: 1.6rem 0 .5rem; font-size: 1.15rem; }
h3 { margin: .8rem 0 .3rem; font-size: .9rem; }
small { display: block; color: var(--soft); font: .78rem/1.6 var(--mono); }
pre, .code { margin: 0; border: 1px solid var(--line); border-radius: 6px; font: .82rem/1.55 var(--mono); }
pre { padding: .5rem .75rem; background: var(--sunk); white-space: pre-wrap; }
meter { appearance: none; width: 100%; height: 6px; border-radius: 3px; background: var(--line); overflow: hidden; }
meter::-webkit-meter-inner-element { grid-template-rows: 0 [line1] 6px [line2] 0; }
meter::-webkit-meter-bar { height: 6px; border: 0; background: none; }
meter::-webkit-meter-optimum-value { background: var(--bar, var(--good)); }
meter::-moz-meter-bar { background: var(--bar, var(--good)); }
.copy { user-select: all; }
.brand { color: var(--soft); font-weight: 600; }
.caption { margin: .8rem 0 .25rem; color: var(--soft); font-size: .82rem; font-weight: 600; }
.card, nav a { border: 1px solid var(--line); border-radius: 8px; background: var(--card); }

.verdict { padding: .8rem 1.1rem; border-left: 5px solid var(--tone); border-radius: 8px; }
.verdict h2 { margin: 0; color: var(--tone); font-size: 1.3rem; }
.verdict ul { margin: .6rem 0 0; padding: 0; list-style: none; }
.verdict li { margin-top: .3rem; }
nav { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: .6rem; margin: 1.1rem 0; }
nav a { display: grid; align-content: start; gap: .2rem; padding: .65rem .85rem; color: inherit; text-decoration: none; }
nav a:hover { border-color: var(--accent); }
nav span, .count { color: var(--soft); font-variant-numeric: tabular-nums; }
nav em { color: var(--bad); font-size: .82rem; font-style: normal; font-weight: 600; }

.filters {
  position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; align-items: center; gap: .5rem;
  padding: .6rem 0; background: var(--page);
}
.filters :is(input, select, button) {
  height: 2.4rem; padding: 0 .7rem; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); color: inherit; font: inherit;
}
.filters input { flex: 1 1 14rem; min-width: 0; }
.filters output { min-width: 8.5rem; color: var(--soft); text-align: right; }

.card > * + *, .inside > .check { border-top: 1px solid var(--line); }
summary, .summary { display: flex; align-items: baseline; gap: .65rem; padding: .5rem .8rem; }
summary { cursor: pointer; list-style: none; }
summary::-webkit-details-marker { display: none; }
summary:hover { background: color-mix(in srgb, var(--ink) 4%, transparent); }
summary::before, .summary::before { content: ''; flex: none; width: .45rem; height: .45rem; }
summary::before { border: solid var(--soft); border-width: 0 2px 2px 0; transform: translateY(-1px) rotate(-45deg); }
[open] > summary::before { transform: translateY(-3px) rotate(45deg); }
.text { flex: 1; min-width: 0; }
.pill {
  display: inline-block; flex: none; min-width: 3.9rem; padding: 0 .5rem; border-radius: 1rem;
  color: var(--tone); font-size: .78rem; font-weight: 600; line-height: 1.7; text-align: center;
}
.pills { display: flex; flex-wrap: wrap; gap: .2rem .7rem; color: var(--soft); font-size: .78rem; }
.group > .inside { margin-left: 1.9rem; }
:is(.check, .cause) > .inside { padding: 0 .8rem .9rem 1.9rem; }
.basis { padding: 0 .8rem .5rem 0; color: var(--soft); font-size: .82rem; }
.rest { padding: .5rem .8rem; color: var(--soft); }
.note { margin-bottom: .5rem; }

.code { overflow-x: auto; background: var(--sunk); }
.code > div { width: max-content; min-width: 100%; padding: .35rem 0; }
.row { display: flex; }
.row i { flex: none; width: 3rem; padding-right: .9rem; color: var(--soft); font-style: normal; text-align: right; user-select: none; }
.row span { padding-right: .75rem; white-space: pre; }
.marked { background: var(--card); font-weight: 700; }
.remark, .expected, .observed { color: var(--tone); }
.row.remark span { max-width: min(52rem, 100vw - 8rem); white-space: pre-wrap; }
p.remark { margin-top: .5rem; padding: .35rem .75rem; border-radius: 6px; font: .82rem/1.55 var(--mono); }
.gap { color: var(--soft); }
.features { --bar: var(--accent); columns: 17rem; column-gap: 2rem; margin: 0; padding: 0; font-size: .82rem; }
.features li { display: grid; grid-template-columns: 1fr 4rem 2.8rem; align-items: center; break-inside: avoid; }
.features b { text-align: right; }

.runs { margin: 0 0 1rem; padding-left: 1.8rem; font: .82rem/1.55 var(--mono); }
.runs li + li { margin-top: .4rem; }
.matrix { margin: 1rem 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .45rem .9rem; text-align: right; white-space: nowrap; }
th:first-child { text-align: left; }
tbody tr { border-top: 1px solid var(--line); }
tbody th { font-weight: 400; }
header tbody tr:nth-last-child(2) > * { font-weight: 700; }

@media (max-width: 40rem) {
  body { padding: 1rem .6rem 3rem; }
  h1 { font-size: 1.35rem; }
  .filters { position: static; }
  .filters input { flex-basis: 100%; font-size: 1rem; }
  .filters select { flex: 1 1 30%; min-width: 0; padding: 0 .2rem; font-size: .85rem; }
  .filters output { flex: 1; }
  summary, .summary { flex-wrap: wrap; gap: .15rem .5rem; padding: .55rem .6rem; }
  .pill ~ .text { order: 1; flex-basis: 100%; padding-left: .95rem; }
  .count { margin-left: auto; }
  .pills { flex-basis: 100%; padding-left: .95rem; }
  .group > .inside { margin-left: .7rem; }
  .check > .inside { padding: 0 .5rem .8rem; }
}
`;
