import { clipped } from './clip.js';
import { inColourOf, withGroupColours } from './colours.js';
import { showCopy } from './copy-panel.js';
import { element, find } from './dom.js';
import { editor } from './editor.js';
import { highlight } from './highlight.js';
import type { Miss } from './misses.js';
import type { Report } from './reports.js';
import type { State } from './state.js';

const MAX_CELLS = 2000;

const output = (id: string): HTMLElement => find(`#${id}`, HTMLElement);

/** The state whose pattern is on show. An error that follows it is one of matching. */
let shown: State | undefined;

export function show(report: Report, state: State): void {
  if (report.kind === 'pattern') shown = state;
  if (shown !== state) showCopy({});
  showError(report.kind === 'error' ? report.message : '');
  editor.markErrors(report.kind === 'error' && report.place !== undefined ? [report.place] : []);
  for (const id of ['pattern', 'takeaway', 'picture']) output(id).hidden = shown !== state;
  if (report.kind === 'pattern') showPattern(report);
  else output('matches').hidden = report.kind === 'error';
  if (report.kind === 'matches') showMatches(report, state.sample);
}

function showError(message: string): void {
  // The message may wrap. The line and its caret must not.
  const [cause = '', ...lines] = message.split('\n');
  output('cause').textContent = cause;
  output('excerpt').replaceChildren(...withCaret(lines.join('\n')));
  showCaret(output('excerpt'));
}

function withCaret(text: string): (string | HTMLElement)[] {
  const [before = '', caret] = text.split(/(\^+)$/);
  return caret ? [before, element('span', [caret])] : [before];
}

function showCaret(excerpt: HTMLElement): void {
  excerpt.scrollLeft = (excerpt.querySelector('span')?.offsetLeft ?? 0) - excerpt.clientWidth / 2;
}

function showPattern({ source, copy, svg, outline }: Extract<Report, { kind: 'pattern' }>): void {
  output('source').textContent = source;
  showCopy(copy);
  output('outline').textContent = outline ?? 'This pattern is too long to draw.';
  const image = find('#diagram', HTMLImageElement);
  image.hidden = svg === undefined;
  // As an image it can run nothing, whatever it holds.
  if (svg) image.src = `data:image/svg+xml,${encodeURIComponent(withGroupColours(svg))}`;
}

function showMatches(report: Extract<Report, { kind: 'matches' }>, sample: string): void {
  const { found, more, groups, stretches, replaced, misses, missed } = report;
  const count = `${found.length} ${found.length === 1 ? 'match' : 'matches'}`;
  const listed = found.slice(0, Math.ceil(MAX_CELLS / (groups.length + 2)));
  const note = listed.length < found.length ? `; the table has ${listed.length}` : '';
  output('summary').textContent = (more ? `The first ${count}` : count) + note;
  output('highlighted').replaceChildren(...highlight(sample, found, stretches));
  output('replaced').textContent = replaced;
  output('missed').hidden = misses.length === 0;
  output('more-misses').textContent =
    missed > misses.length ? `These are the first ${misses.length} of ${missed}.` : '';
  showMisses(misses);
  const heading = element('tr', [
    ...['At', 'Match'].map((label) => element('th', [label])),
    ...groups.map((label, at) => inColourOf(at + 1, element('th', [label]))),
  ]);
  const rows = listed.map(({ start, end, captures }) =>
    element('tr', [String(start), sample.slice(start, end), ...captures].map(cell)),
  );
  output('groups').replaceChildren(...(found.length > 0 ? [heading, ...rows] : []));
}

/** A line that is open stays so. */
function showMisses(misses: readonly Miss[]): void {
  const list = output('misses');
  const open = new Set(
    Array.from(list.querySelectorAll<HTMLElement>('[open]'), ({ dataset }) => dataset.line),
  );
  list.replaceChildren(...misses.map((miss) => missItem(miss, open.has(String(miss.line)))));
}

function missItem({ line, text, reason }: Miss, open: boolean): HTMLElement {
  const [cause = '', ...lines] = reason.split('\n');
  const summary = element('summary', [`Line ${line}: `, element('code', [text])]);
  const excerpt = Object.assign(element('pre', withCaret(lines.join('\n'))), { hidden: lines.length === 0 });
  const item = Object.assign(element('details', [summary, element('p', [cause]), excerpt]), { open });
  item.dataset.line = String(line);
  item.addEventListener('toggle', () => {
    showCaret(excerpt);
  });
  return item;
}

function cell(text: string | undefined): HTMLElement {
  if (text) return element('td', [clipped(text, 200)]);
  return element('td', [text === undefined ? 'unmatched' : 'empty'], 'quiet');
}
