// Compiled in that project, both as an ES module and as CommonJS.

import { alt, ComposableRegExp, concat, group, reader } from 'regexp-algebra';
import {
  choice,
  dictionary,
  format,
  integer,
  list as listOf,
  value,
  withDefault,
  type Infer,
} from 'regexp-algebra/format';
import { LinearRegExp } from 'regexp-algebra/linear';
import { re as miniRe } from 'regexp-algebra/mini';
import { explain } from 'regexp-algebra/inspect';
import { compare, prefixes } from 'regexp-algebra/language';
import { numberRange, wholeWord } from 'regexp-algebra/parts';
import { sourceFor } from 'regexp-algebra/targets';
import { transform } from 'regexp-algebra/tree';

// The compiler must be able to write a declaration for each export.
export const price = concat('$', group(/\d+/, 'amount'));
export const amount: string = price.exec('$5')?.groups.amount ?? '0';
export const prices = reader(price, { amount: Number });
export const word = wholeWord(price);
export const source: string = sourceFor(numberRange(1, 12), 're2');
export const comparison = compare(price, prefixes(price));
export const words: string = explain(
  transform(price, {
    Quantifier: (path) => {
      path.update({ greedy: false });
    },
  }),
);

export class Lists extends ComposableRegExp {
  listed(name: string) {
    return this.concat(alt(',', this).optional()).group('list').mult(2).group(name);
  }
}
export const tag = Lists.re;
export const list = Lists.re`${price}`.listed('all');

export const linear = LinearRegExp.from(price).concat('!');

export const plain: RegExp = miniRe('i')`${'a.b'}|${['c', 'd']}`;

const port = value(/\d+/, Number);
export const server = format`${{ scheme: ['pg', 'mysql'] }}:${{ 'ports?': listOf(port, ',') }}?`;
export const address = choice({ server, port });
export const limits = dictionary(format`${{ key: /\w+/ }}(?:=${{ value: withDefault(integer(), 1) }})?`, ',');
export const parsed: Infer<typeof server> = { scheme: 'pg', ports: [1] };
// @ts-expect-error The word is not in the list.
server.write({ scheme: 'redis', ports: undefined });
// @ts-expect-error There is no such field.
export const misspelt: unknown = server.parse('pg:').prots;
// @ts-expect-error The choice is not narrowed.
export const unnarrowed: number = address.parse('1').value;
