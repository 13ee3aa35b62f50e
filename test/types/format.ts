import { re } from 'regexp-algebra';
import {
  choice,
  decimal,
  dictionary,
  either,
  flag,
  format,
  integer,
  label,
  list,
  percentEncoded,
  quoted,
  reject,
  spelled,
  value,
  withDefault,
  type Format,
  type Infer,
  type UnwritableError,
} from 'regexp-algebra/format';
import { numberRange } from 'regexp-algebra/parts';

/** True only for the same type, and not for two that are merely assignable. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const port = value(numberRange(1, 65535), Number);
const server = format`${{ host: /[a-z.]+/ }}(?::${{ 'port?': port }})?`;
export const dsn = format`${{ scheme: ['pg', 'mysql'] }}://${{ servers: list(server, ',') }}/${{ name: /\w+/ }}`;

export const isExact: Same<
  Infer<typeof dsn>,
  { scheme: 'pg' | 'mysql'; servers: { host: string; port?: number | undefined }[]; name: string }
> = true;

// @ts-expect-error There is no such field.
export const misspelt: unknown = dsn.parse('').sheme;
// @ts-expect-error The word is not in the list.
dsn.write({ scheme: 'redis', servers: [], name: 'x' });
// @ts-expect-error A port is a number.
dsn.write({ scheme: 'pg', servers: [{ host: 'a', port: '1' }], name: 'x' });
dsn.write({ scheme: 'pg', servers: [{ host: 'a', port: undefined }], name: 'x' });
dsn.replace('', () => ({ name: 'test' }));
// @ts-expect-error There is no such field.
dsn.replace('', () => ({ nmae: 'test' }));

export const address = choice({ server, port });
const chosen = address.parse('');
// @ts-expect-error The choice is not narrowed.
export const unnarrowed: number = chosen.value;
export const narrowed: number | string = chosen.kind === 'port' ? chosen.value : chosen.value.host;

export const tags = format('i')`(?:#${{ 'tag*': /\w+/ }})*${/;/}`;
export const isList: Same<Infer<typeof tags>, { tag: string[] }> = true;

export const digits = format(/(?:(?<n>\d),?)+(?<unit>px)?/, { 'n*': Number, 'unit?': String });
export const isRead: Same<Infer<typeof digits>, { n: number[]; unit?: string | undefined }> = true;

export const named: Format<number> = port;
export const asPart: RegExp = re`^${dsn}$`;

server.write({ host: 'a' });

export const decoded = value(/.+/, (text) => decodeURIComponent(text), encodeURIComponent);
export const isInferred: Same<Infer<typeof decoded>, string> = true;
// @ts-expect-error The writer takes another type than the reader gives.
value(/.+/, Number, (text: string) => text);
value(
  /.+/,
  (text) => new Date(text),
  (date) => date.toISOString(),
  { equals: (a, b) => a.getDay() === b.getDay() },
);

// These keys make no choice.
format`${{ kind: /a/ }}${{ value: port }}`.replace('', () => ({ value: 1 }));

const entry = format`${{ key: /\w+/ }}=${{ value: integer() }}`;
export const ready = format`${{ a: decimal() }}${{ b: quoted() }}${{ c: percentEncoded() }}${{ d: flag('!') }}${{ e: withDefault(port, 1) }}?${{ f: withDefault(port, null) }}?${{ g: either(port, ['x', 'y']) }}${{ h: dictionary(entry, '&') }}${{ i: label(port, 'a port') }}${{ j: spelled(['x'], 'x') }}${{ k: value(port, (n) => (n > 1 ? n : reject('No'))) }}`;
export const areExact: Same<
  Infer<typeof ready>,
  {
    a: number;
    b: string;
    c: string;
    d: boolean;
    e: number;
    f: number | null;
    g: number | 'x' | 'y';
    h: Record<string, number>;
    i: number;
    j: 'x';
    k: number;
  }
> = true;
// @ts-expect-error An entry needs a key.
dictionary(server, '&');

export const pathOf = (error: UnwritableError): readonly (string | number)[] => error.path;

// Forty fields, five deep.
const level1 = format`${{ a: port }}${{ b: /b/ }}${{ c: ['x', 'y'] }}${{ 'd?': port }}?${{ e: /e/ }}${{ 'f*': port }}*${{ g: /g/ }}${{ h: address }}`;
const level2 = format`${{ a: port }}${{ b: /b/ }}${{ c: ['x', 'y'] }}${{ 'd?': port }}?${{ e: /e/ }}${{ 'f*': port }}*${{ g: /g/ }}${{ h: level1 }}`;
const level3 = format`${{ a: port }}${{ b: /b/ }}${{ c: ['x', 'y'] }}${{ 'd?': port }}?${{ e: /e/ }}${{ 'f*': port }}*${{ g: /g/ }}${{ h: level2 }}`;
const level4 = format`${{ a: port }}${{ b: /b/ }}${{ c: ['x', 'y'] }}${{ 'd?': port }}?${{ e: /e/ }}${{ 'f*': port }}*${{ g: /g/ }}${{ h: level3 }}`;
export const level5 = format`${{ a: port }}${{ b: /b/ }}${{ c: ['x', 'y'] }}${{ 'd?': port }}?${{ e: /e/ }}${{ 'f*': port }}*${{ g: /g/ }}${{ h: level4 }}`;
export const isDeep: Same<Infer<typeof level5>['h']['h']['h']['h']['c'], 'x' | 'y'> = true;
