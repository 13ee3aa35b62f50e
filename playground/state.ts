// What the page holds, and how a URL holds it. People keep these URLs: see docs/playground.md.

export const KINDS = ['text', 'regexp', 'list'] as const;

export interface NamedPart {
  readonly name: string;
  readonly kind: (typeof KINDS)[number];
  readonly value: string;
  /** Only a regexp heeds these. */
  readonly flags: string;
}

export interface State {
  readonly template: string;
  readonly flags: string;
  readonly parts: readonly NamedPart[];
  readonly sample: string;
}

export const EXAMPLE: State = {
  template:
    '\\b (?<day>   ${day}   ) \\s  # 1 to 31\n   (?<month> ${month} ) \\s\n   (?<year>  \\d{4}    ) \\b',
  flags: 'gix',
  parts: [
    { name: 'day', kind: 'regexp', value: '[1-9]|[12]\\d|3[01]', flags: '' },
    { name: 'month', kind: 'list', value: 'Jan\nJanuary\nFeb\nFebruary', flags: '' },
  ],
  sample: 'Born 1 Jan 1943, moved 28 FEBRUARY 1970.\nThere is no 32 Jan 2000.',
};

const PREFIX = '#v1=';

/** JSON, because it can spell a lone surrogate and percent-encoding cannot. */
export function toFragment(state: State): string {
  return PREFIX + encodeURIComponent(JSON.stringify(state));
}

export function fromFragment(fragment: string): State {
  if (fragment.length <= 1) return EXAMPLE;
  if (/^#v\d+=/.test(fragment) && !fragment.startsWith(PREFIX)) {
    throw new Error('This link was made by a newer playground. Open it there.');
  }
  const state = fragment.startsWith(PREFIX) ? parse(fragment.slice(PREFIX.length)) : undefined;
  if (isState(state)) return state;
  throw new Error('This link is damaged, perhaps cut short. The example is shown in its place.');
}

function parse(encoded: string): unknown {
  try {
    return JSON.parse(decodeURIComponent(encoded));
  } catch {
    return undefined;
  }
}

function isState(value: unknown): value is State {
  return (
    hasStrings(value, ['template', 'flags', 'sample']) &&
    Array.isArray(value.parts) &&
    value.parts.every(isPart)
  );
}

function isPart(value: unknown): boolean {
  return hasStrings(value, ['name', 'value', 'flags']) && KINDS.some((kind) => kind === value.kind);
}

function hasStrings(value: unknown, keys: readonly string[]): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    keys.every((key) => typeof Reflect.get(value, key) === 'string')
  );
}
