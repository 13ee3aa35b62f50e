// Random nested formats, each with random documents of it. A document is a tree that knows its own text, so it can say
// what an edit must give without asking the library. Each field and each stretch of other text is unique in it.

import { choice, either, format, integer, list, quoted, withDefault } from 'regexp-algebra/format';

/** No error may show this. */
export const SECRET = 'zq';

const pickOf = (random) => (items) => items[random(items.length)];

/**
 * A kind has a `format`, and `make`, which gives a document. `isNew` asks for the spelling that `write` gives. A document
 * has a `text` and a `value`, and `changes` lists ways to change it in place.
 */
export function randomKind(random, depth = 3) {
  const pick = pickOf(random);
  let serial = 100;
  const word = () => `${SECRET}${serial++}`;
  const spaces = (isNew) => (isNew ? '' : pick(['', ' ', '  ', '\t']));

  const leaf = (made, spell) => ({
    format: made,
    make(isNew) {
      let own = spell(isNew);
      return {
        text: () => own.text,
        value: () => own.value,
        changes: () => [() => (own = spell(true, own))],
      };
    },
  });

  const LEAVES = [
    leaf(/zq\d+/, (_, old, text = word()) => ({ text, value: text })),
    leaf(integer(), (isNew, old, value = serial++) => ({
      text: `${isNew ? '' : pick(['', '00'])}${value}`,
      value,
    })),
    // A changed value stays in its quotes, and gets them if it needs them.
    leaf(either(/zq\d+/, quoted()), (isNew, old, value = pick([word(), `${word()} x`])) => {
      const isQuoted = value.includes(' ') || (isNew ? old?.text.startsWith('"') : random(2));
      return { text: isQuoted ? `"${value}"` : value, value };
    }),
  ];

  function record(first, second, hasDefault) {
    const optional = hasDefault ? { b: withDefault(second.format, null) } : { 'b?': second.format };
    return {
      format: format`<\s*${{ a: first.format }}\s*(?:;\s*${optional}(?:#c\d+)?)?>`,
      make(isNew) {
        const makeTail = (fresh) => ({
          start: `;${spaces(fresh)}`,
          b: second.make(fresh),
          end: fresh || random(2) ? '' : `#c${serial++}`,
        });
        const [start, a, middle] = [`<${spaces(isNew)}`, first.make(isNew), spaces(isNew)];
        let tail = random(2) ? makeTail(isNew) : undefined;
        return {
          text: () => `${start}${a.text()}${middle}${tail ? tail.start + tail.b.text() + tail.end : ''}>`,
          value: () => ({ a: a.value(), b: tail?.b.value() ?? (hasDefault ? null : undefined) }),
          changes: () => [
            ...a.changes(),
            ...(tail?.b.changes() ?? []),
            () => (tail = tail ? undefined : makeTail(true)),
          ],
        };
      },
    };
  }

  /** As a `list`, or as a `*` field. The separators of one are of one length, so either of two may go or be copied. */
  function sequence(item, isField) {
    const between = /[,|]/;
    const made = isField
      ? format`\[${{ 'all*': item.format }}(?:${between}${{ 'all*': item.format }})*\]`
      : format`\[${{ all: list(item.format, between) }}\]`;
    return {
      format: made,
      make(isNew) {
        const items = Array.from({ length: 1 + random(4) }, () => item.make(isNew));
        const gap = isNew || items.length < 2 ? ',' : pick([',', '|']);
        const add = () => items.splice(random(items.length + 1), 0, item.make(true));
        const remove = () => items.splice(random(items.length), 1);
        const move = () => items.splice(random(items.length), 0, ...remove());
        return {
          text: () => `[${items.map((each) => each.text()).join(gap)}]`,
          value: () => ({ all: items.map((each) => each.value()) }),
          changes: () => [
            ...items.flatMap((each) => each.changes()),
            add,
            ...(items.length > 1 ? [remove, move] : []),
          ],
        };
      },
    };
  }

  function chosen(kinds) {
    const marked = (mark, { format: inner }) => format`${mark}\s*${{ inner }}`;
    return {
      format: choice({ '+': marked('+', kinds['+']), '!': marked('!', kinds['!']) }),
      make(isNew) {
        const makeOwn = (kind, fresh) => ({ kind, space: spaces(fresh), inner: kinds[kind].make(fresh) });
        let own = makeOwn(pick(['+', '!']), isNew);
        return {
          text: () => own.kind + own.space + own.inner.text(),
          value: () => ({ kind: own.kind, value: { inner: own.inner.value() } }),
          changes: () => [...own.inner.changes(), () => (own = makeOwn(own.kind === '+' ? '!' : '+', true))],
        };
      },
    };
  }

  function kindOf(left) {
    if (left === 0) return pick(LEAVES);
    const inner = () => kindOf(random(left));
    return pick([
      () => record(kindOf(left - 1), inner(), random(2)),
      () => sequence(kindOf(left - 1), random(2)),
      () => chosen({ '+': kindOf(left - 1), '!': inner() }),
    ])();
  }

  return kindOf(depth);
}
