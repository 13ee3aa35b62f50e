import { ComposableRegExp, concat, group, re, reader, unanchored, type Reader } from 'regexp-algebra';
import { loosely, numberRange, wholeWord } from 'regexp-algebra/parts';
import { sourceFor } from 'regexp-algebra/targets';
import { expectTypeOf } from 'vitest';

interface Fields {
  year: number;
  month: string[];
  day: number | undefined;
}

const date = reader(re`(?<year>\d{4})-(?<month>\d\d)(?:-(?<day>\d\d))?`, {
  year: Number,
  month: (text) => text.split(''),
  'day?': Number,
});

expectTypeOf(date).toEqualTypeOf<Reader<Fields>>();
expectTypeOf(date.read('')).toEqualTypeOf<Fields | null>();
expectTypeOf([...date.readAll('')]).toEqualTypeOf<Fields[]>();
date.replace('', ({ year }, match) => String(year + match.index));

// @ts-expect-error: the type is closed
expectTypeOf(date.read('')?.yaer).toBeAny();
// @ts-expect-error: a function gets the text, and nothing more
reader(/(?<a>a)/, { a: (text: string, radix: number) => parseInt(text, radix) });
// @ts-expect-error: a field needs a function
reader(/(?<a>a)/, { a: 'string' });

// Names and classes pass through the parts that wrap one.
class Mine extends ComposableRegExp {
  readonly isMine = true;
}
const named = concat(Mine.from('a'), group('b', 'n'));
expectTypeOf(unanchored(named).exec('')!.groups.n).toEqualTypeOf<string>();
expectTypeOf(wholeWord(named.unanchored()).exec('')!.groups.n).toEqualTypeOf<string>();
expectTypeOf(wholeWord(named)).toExtend<Mine>();
expectTypeOf(loosely('a').concat(numberRange(1n, Infinity, { width: 2 }))).toEqualTypeOf<ComposableRegExp>();

// @ts-expect-error: no such target
sourceFor('a', 'dotnet');
