import { element, find } from './dom.js';
import type { Found, Report } from './reports.js';
import type { State } from './state.js';

const MAX_CELLS = 2000;

const output = (id: string): HTMLElement => find(`#${id}`, HTMLElement);

/** The state whose pattern is on show. An error that follows it is one of matching. */
let shown: State | undefined;

export function show(report: Report, state: State): void {
  if (report.kind === 'pattern') shown = state;
  // The message may wrap. The line and its caret must not.
  const [cause = '', ...excerpt] = report.kind === 'error' ? report.message.split('\n') : [];
  output('cause').textContent = cause;
  output('excerpt').textContent = excerpt.join('\n');
  output('pattern').hidden = shown !== state;
  output('picture').hidden = shown !== state;
  if (report.kind === 'pattern') showPattern(report);
  else output('matches').hidden = report.kind === 'error';
  if (report.kind === 'matches') showMatches(report, state.sample);
}

function showPattern({ source, svg, outline }: Extract<Report, { kind: 'pattern' }>): void {
  output('source').textContent = source;
  output('outline').textContent = outline ?? 'This pattern is too long to draw.';
  const image = find('#diagram', HTMLImageElement);
  image.hidden = svg === undefined;
  // As an image it can run nothing, whatever it holds.
  if (svg) image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

function showMatches({ found, more, groups }: Extract<Report, { kind: 'matches' }>, sample: string): void {
  const count = `${found.length} ${found.length === 1 ? 'match' : 'matches'}`;
  const listed = found.slice(0, Math.ceil(MAX_CELLS / (groups.length + 2)));
  const note = listed.length < found.length ? `; the table has ${listed.length}` : '';
  output('summary').textContent = (more ? `The first ${count}` : count) + note;
  output('highlighted').replaceChildren(...highlight(sample, found));
  const heading = element(
    'tr',
    ['At', 'Match', ...groups].map((label) => element('th', [label])),
  );
  const rows = listed.map(({ start, end, captures }) =>
    element('tr', [String(start), sample.slice(start, end), ...captures].map(cell)),
  );
  output('groups').replaceChildren(...(found.length > 0 ? [heading, ...rows] : []));
}

function highlight(sample: string, found: readonly Found[]): (Node | string)[] {
  const pieces = found.flatMap(({ start, end }, at) => [
    sample.slice(found[at - 1]?.end, start),
    element('mark', start < end ? [sample.slice(start, end)] : []),
  ]);
  return [...pieces, sample.slice(found.at(-1)?.end)];
}

function cell(text: string | undefined): HTMLElement {
  if (text) return element('td', [text.length > 200 ? `${text.slice(0, 200)}…` : text]);
  return element('td', [text === undefined ? 'took no part' : 'empty'], 'quiet');
}
