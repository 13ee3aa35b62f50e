import {
  concat,
  group,
  withoutGroups,
  withPrefix,
  type ComposableRegExp,
  type NamesOf,
  type SureOf,
} from 'regexp-algebra';
import { allOf, field, noneOf } from 'regexp-algebra/parts';
import { scanner } from 'regexp-algebra/scanner';
import { expectTypeOf } from 'vitest';

declare const text: string;
const amount = concat(group('-', 'sign').optional(), group(/\d+/, 'digits'));

export const prefixed = withPrefix(amount, 'low_');
expectTypeOf<NamesOf<typeof prefixed>>().toEqualTypeOf<'low_sign' | 'low_digits'>();
expectTypeOf<SureOf<typeof prefixed>>().toEqualTypeOf<'low_digits'>();
expectTypeOf(amount.withPrefix('a_').exec(text)!.groups.a_digits).toEqualTypeOf<string>();
expectTypeOf(withPrefix(amount, text)).toEqualTypeOf<ComposableRegExp>();
expectTypeOf(withoutGroups(amount)).toEqualTypeOf<ComposableRegExp>();
expectTypeOf(amount.withoutGroups()).toEqualTypeOf<ComposableRegExp>();

const lexer = scanner({ amount, word: /\w+/, operator: ['+', '-'], 0: 'x' });
for (const token of lexer.tokens(text)) {
  expectTypeOf(token.rule).toEqualTypeOf<'amount' | 'word' | 'operator' | '0'>();
  if (token.rule === 'amount') expectTypeOf(token.groups.digits).toEqualTypeOf<string>();
}
lexer.replace(text, { amount: ({ groups }) => groups.digits, word: ([word]) => word.toUpperCase() });
// @ts-expect-error There is no such rule.
lexer.replace(text, { wrod: '' });
// @ts-expect-error A rule is a part.
scanner({ word: undefined });

expectTypeOf(field(amount.anchored(), /\S/).exec(text)!.groups.digits).toEqualTypeOf<string>();
expectTypeOf(allOf(amount, /1/).exec(text)!.groups.digits).toEqualTypeOf<string>();
expectTypeOf(noneOf(amount)).toEqualTypeOf<ComposableRegExp>();
