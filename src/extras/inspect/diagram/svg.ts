// The marks that a diagram is made of. They use attributes only, as a `<style>` would leak into a page.

export type Point = readonly [x: number, y: number];

export const RADIUS = 8;
export const LINE_HEIGHT = 16;
const COLUMN = 7.8;
const INK = '#27313d';

export interface Paint {
  readonly fill: string;
  readonly stroke: string;
  readonly rounding: number;
  readonly dashed?: boolean;
  /** The number of the group that this is the frame of, for a page's own style sheet. */
  readonly group?: number;
}

function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** In a monospace font, East Asian characters and emoji take two columns. */
export function columnsOf(text: string): number {
  const wide =
    /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ud7af\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3ffff}]/gu;
  return Array.from(text).length + (text.match(wide)?.length ?? 0);
}

export function widthOf(text: string): number {
  return Math.ceil(columnsOf(text) * COLUMN);
}

/** One line, by its left end and its middle. `textLength` holds it to its place in any font. */
export function label(text: string, [x, y]: Point, fill = INK): string {
  const fit = `textLength="${widthOf(text)}" lengthAdjust="spacingAndGlyphs" xml:space="preserve"`;
  return `<text x="${x}" y="${y + 4.5}" fill="${fill}" stroke="none" ${fit}>${escapeXml(text)}</text>`;
}

export function rectangle([x, y]: Point, width: number, height: number, paint: Paint): string {
  const look = `rx="${paint.rounding}" fill="${paint.fill}" stroke="${paint.stroke}" stroke-width="1"`;
  const group = paint.group ? ` data-group="${paint.group}"` : '';
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${look}${paint.dashed ? ' stroke-dasharray="4 3"' : ''}${group}/>`;
}

/** A line through points, each level with or right above its neighbour, with rounded corners. */
export function track(...points: readonly Point[]): string {
  const steps = points.map((point, at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    if (!before || !after) return `${before ? 'L' : 'M'}${point.join(' ')}`;
    return `L${toward(point, before)}Q${point.join(' ')} ${toward(point, after)}`;
  });
  return `<path d="${steps.join('')}"/>`;
}

function toward([x, y]: Point, [otherX, otherY]: Point): string {
  return `${x + Math.sign(otherX - x) * RADIUS} ${y + Math.sign(otherY - y) * RADIUS}`;
}

export function arrowLeft([x, y]: Point): string {
  return `<path d="M${x - 4} ${y}l7 -4v8z" fill="${INK}" stroke="none"/>`;
}

export function terminus(): string {
  return `<circle cx="5" r="4.5" fill="${INK}"/>`;
}

export function moved(marks: string, [x, y]: Point): string {
  return `<g transform="translate(${x} ${y})">${marks}</g>`;
}

export function document(
  width: number,
  height: number,
  description: string,
  marks: readonly string[],
): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>Railroad diagram</title><desc>${escapeXml(description)}</desc>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<g fill="none" stroke="${INK}" stroke-width="1.5" font-family="ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace" font-size="13" direction="ltr">`,
    ...marks,
    '</g></svg>',
  ].join('\n');
}
