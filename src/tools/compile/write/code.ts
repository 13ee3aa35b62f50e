// The small pieces of generated code. Any text stays text in them.

/** An expression, and its type. */
export interface Code {
  readonly value: string;
  readonly type: string;
}

export function stringCode(text: string): string {
  return JSON.stringify(text).replace(/[\x7f-\x9f\p{Cf}\u2028\u2029]/gu, (hidden) =>
    hidden.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

export function isPlainName(name: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(name);
}

export function keyCode(key: string, place: 'value' | 'type'): string {
  // Without brackets, this key would set the prototype.
  if (key === '__proto__' && place === 'value') return '["__proto__"]';
  return isPlainName(key) ? key : stringCode(key);
}

/** `.key` or `["key"]`. */
export function accessCode(key: string): string {
  return isPlainName(key) ? `.${key}` : `[${stringCode(key)}]`;
}

export function documented(comment: string | undefined, code: string): string {
  return comment ? `${comment}\n${code}` : code;
}

/** One item on each line, so that a change in one is one line of a diff. */
export function listCode(open: string, items: readonly string[], end: ',' | ';', close: string): string {
  if (items.length === 0) return open + close;
  return `${open}\n${items.map((item) => `  ${item.replaceAll('\n', '\n  ')}${end}\n`).join('')}${close}`;
}

export function primitiveCode(value: unknown): Code {
  const type = value === null ? 'null' : typeof value;
  if (typeof value === 'string') return { value: stringCode(value), type };
  return { value: Object.is(value, -0) ? '-0' : String(value) + (type === 'bigint' ? 'n' : ''), type };
}
