import { inspect } from 'node:util';
import fc from 'fast-check';
import {
  choice,
  dictionary,
  either,
  format,
  integer,
  list,
  quoted,
  reject,
  spelled,
  value,
} from 'regexp-algebra/format';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../../support/engine.js';
import { check } from '../../support/fuzz.js';
import { seededRandom } from '../../support/samples.js';
import { randomKind, SECRET } from './documents.js';

const num = value(/\d+/, Number);
const entry = format`${{ key: /\w+/ }} *= *${{ n: num }}(?: *#.*)?`;
const file = list(entry, /\r?\n/);
const commented = list(/\w+/, /(?:\r?\n#.*)*\r?\n/);

/** Parses the text, lets `change` work on the value, and updates. */
function edited(made, text, change) {
  const parsed = made.parse(text);
  change(parsed);
  return made.update(text, parsed);
}

it('changes one line of a file, and adds one', () => {
  const change = (entries) => entries.push({ key: 'depth', n: 3 }) && (entries[1].n = 50);
  expect(edited(file, 'width  = 080 # cells\r\nheight = 24', change)).toBe(
    'width  = 080 # cells\r\nheight = 50\r\ndepth=3',
  );
});

describe('pairs items as a diff pairs lines', () => {
  const text = 'a = 01 # one\nb = 02 # two\r\nc = 03 # three';

  it.each([
    ['a move', (all) => all.push(all.shift()), 'b = 02 # two\nc = 03 # three\r\na = 01 # one'],
    ['a removal', (all) => all.splice(1, 1), 'a = 01 # one\nc = 03 # three'],
    ['a removal beside a change', (all) => all.shift() && all[0].n++, 'b = 3 # two\r\nc = 03 # three'],
    [
      'an addition beside a change',
      (all) => all.splice(1, 1, { key: 'x', n: 9 }, { key: 'y', n: 2 }),
      'a = 01 # one\nx=9\ny = 02 # two\r\nc = 03 # three',
    ],
    ['a move with a change', (all) => all.reverse()[0].n++, 'c = 4 # three\nb = 02 # two\r\na = 01 # one'],
    [
      'an addition that shifts all numbers',
      (all) => all.unshift({ key: 'x', n: 0 }) && all.forEach((each) => each.n++),
      'x=1\na = 2 # one\nb = 3 # two\r\nc = 4 # three',
    ],
    [
      'a removal, and elsewhere an addition with the same number',
      (all) => all.shift() && all.push({ key: 'x', n: 1 }),
      'b = 02 # two\r\nc = 03 # three\r\nx=1',
    ],
  ])('in %s', (_, change, expected) => {
    expect(edited(file, text, change)).toBe(expected);
  });

  it('by their texts, where they are numbered anew', () => {
    const steps = list(format`${{ n: num }} ${{ text: /\w+/ }} #.*`, '\n');
    const rest = [
      { n: 1, text: 'b' },
      { n: 2, text: 'c' },
    ];
    expect(steps.update('1 a # on a\n2 b # on b\n3 c # on c', rest)).toBe('1 b # on b\n2 c # on c');
  });

  it('by a name only if no other line has that', () => {
    const entries = [
      { key: 'b', n: 2 },
      { key: 'a', n: 3 },
      { key: 'a', n: 4 },
    ];
    expect(file.update('a = 1 # gone\nb = 2\na = 3', entries)).toBe('b = 2\na = 3\na=4');
  });

  it('so that each line keeps its comment, in any order and with any changes', () => {
    const lineOf = ({ key, n }) => `${key} = ${n} # about ${key}`;
    const plans = fc.array(fc.record({ before: fc.nat(3), after: fc.nat(3), place: fc.nat(5) }), {
      minLength: 1,
      maxLength: 40,
      size: 'max',
    });
    const property = fc.property(plans, (plan) => {
      const lines = plan.map((line, at) => ({ ...line, key: `k${at}` }));
      const before = lines.map(({ key, before: n }) => lineOf({ key, n })).join('\n');
      const entries = lines.sort((a, b) => a.place - b.place).map(({ key, after: n }) => ({ key, n }));
      expect(file.update(before, entries)).toBe(entries.map(lineOf).join('\n'));
    });
    check(property, 300);
  });

  it('among equal items', () => {
    expect(list(num, ',').update('01,001,0001,00001', [2, 1, 1, 3])).toBe('2,001,0001,3');
  });

  it.each([
    ['each line is changed, and one is gone', (all) => all.splice(7, 1) && all.forEach((each) => each.n++)],
    ['the lines are reversed', (all) => all.reverse()],
    ['a block is gone', (all) => all.splice(100, 300)],
  ])('in a long file, where %s', (_, change) => {
    const lineOf = ({ key, n }) => `${key} = ${n} # about ${key}`;
    const entries = Array.from({ length: 1000 }, (_, at) => ({ key: `k${at}`, n: at % 3 }));
    const before = entries.map(lineOf).join('\n');
    change(entries);
    expect(file.update(before, entries)).toBe(entries.map(lineOf).join('\n'));
  });
});

describe('with many changes at once', () => {
  const made = format`(?:# \w+\n)*${{ all: list(entry, /\n(?:# \w+\n)*/) }}(?:\n# \w+)*`;
  const blocks = fc.array(fc.tuple(fc.constantFrom('keep', 'change', 'remove', 'add'), fc.nat(60)), {
    maxLength: 8,
  });

  it('changes no other line, and moves no comment', () => {
    const property = fc.property(blocks, fc.constantFrom(1, 60), (plan, most) => {
      const [before, after, all] = [[], [], []];
      let serial = 0;
      function addLine(action) {
        const key = `k${serial++}`;
        const n = action === 'change' ? 7 : serial % 3;
        if (action !== 'remove') all.push({ key, n });
        if (action === 'add') return after.push(`${key}=${n}`);
        before.push(`${key} = 0${serial % 3} # own`, `# below_${key}`);
        if (action !== 'remove') after.push(`${key} = ${action === 'change' ? '' : 0}${n} # own`);
        return after.push(`# below_${key}`);
      }
      // A line that stays parts the blocks, or a new line would be taken for a removed one that has changed.
      for (const [action, length] of [...plan, ['keep', 0]]) {
        for (let left = length % (most + 1); left > 0; left--) addLine(action);
        addLine('keep');
      }
      const lines = made.update(before.join('\n'), { all }).split('\n');
      const isNew = (line) => !line.includes(' ');
      expect(lines.filter((line) => !isNew(line))).toEqual(after.filter((line) => !isNew(line)));
      expect(lines.filter(isNew)).toEqual(after.filter(isNew));
    });
    check(property, 400);
  });
});

describe('in a file of lines, whichever way its format is written', () => {
  const lines = fc.array(fc.constantFrom('K = 01', 'K=2 # own', '', '# note', '# --'), { maxLength: 6 });
  const ACTIONS = {
    add: (all, at, to, serial) => all.splice(to, 0, { key: `new${serial}`, n: 9 }),
    remove: (all, at) => all.splice(at, 1),
    change: (all, at) => all[at] && (all[at].n += 5),
    move: (all, at, to) => all.splice(to, 0, ...all.splice(at, 1)),
  };
  const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(3), fc.nat(3)), {
    maxLength: 3,
  });
  const listed = (separator) => ({ all: list(entry, separator, { min: 0 }) });

  it.each([
    format`(?:(?:${{ 'all*': entry }}|#.*|)\r?\n)*`,
    format`(?:${{ 'all*': entry }}\r?\n|#.*\r?\n|\r?\n)*`,
    format`(?:(?:#.*)?\r?\n)*${listed(/(?:\r?\n(?:#.*)?)*\r?\n/)}(?:\r?\n(?:#.*)?)*`,
    format`(?:\s|#.*\r?\n)*${listed(/\s*\n(?:#.*\s*\n)*/)}(?:\s|#.*\r?\n)*`,
    format`(?:[\r\n]|#.*\r?\n)*${listed(/[\r\n]+(?:#.*[\r\n]+)*/)}(?:[\r\n]+(?:#.*)?)*`,
  ])('keeps comments, line ends and the other lines: %#', (made) => {
    const property = fc.property(lines, edits, fc.constantFrom('\n', '\r\n'), (kinds, plan, end) => {
      const before = [...kinds, 'K=3', ''].map((line, at) => line.replace('K', `k${at}`));
      const { all } = made.parse(before.join(end));
      plan.forEach(([action, at, to], serial) => ACTIONS[action](all, at, to, serial));
      const after = made.update(before.join(end), { all }).split(end);
      const commentsIn = (each) => each.filter((line) => line.startsWith('#'));
      const unchanged = all.filter(({ n }) => n < 5).map(({ key }) => before[key.slice(1)]);
      expect(commentsIn(after)).toEqual(commentsIn(before));
      expect(after).toEqual(expect.arrayContaining(unchanged));
      expect(after.join()).not.toMatch(/[\n\r]/);
    });
    check(property, 400);
  });
});

describe('leaves the text between items where it is', () => {
  it.each([
    [['a', 'c'], 'a\r\n# on b\r\n# on c\r\nc'],
    [['c', 'a', 'b'], 'c\r\n# on b\r\na\r\n# on c\r\nb'],
    [['a', 'x', 'b', 'c', 'y'], 'a\r\nx\r\n# on b\r\nb\r\n# on c\r\nc\r\ny'],
    [['a', 'b'], 'a\r\n# on b\r\nb'],
    [['a', 'c', 'd'], 'a\r\n# on b\r\n# on c\r\nc\r\nd'],
  ])('for %j', (items, expected) => {
    expect(commented.update('a\r\n# on b\r\nb\r\n# on c\r\nc', items)).toBe(expected);
  });

  it.each([
    [/\n(?: *#.*\n)* */, 'a\n  # on b\n  b\n  # on c\n  c', 'a\n  # on b\n  # on c\n  c\n  d'],
    [/,\s*(?:#.*\s*)*/, 'a,\n  # on b\n  b, # by b\n  c', 'a,\n  # on b\n  # by b\n  c,\n  d'],
    [
      /,\s*(?:#.*\s*)*/,
      'a,\r\n\t# on b\r\n\tb,\r\n\t# on c\r\n\tc',
      'a,\r\n\t# on b\r\n\t# on c\r\n\tc,\r\n\td',
    ],
  ])('with its indentation, under %s', (separator, text, expected) => {
    expect(list(/\w+/, separator).update(text, ['a', 'c', 'd'])).toBe(expected);
  });

  it('also at the ends of the list, if the text around it takes a comment', () => {
    const made = format`(?:#.*\n)*${{ all: commented }}(?:\n#.*)*`;
    expect(made.update('a\n# one\nb\n# two\nc', { all: ['b'] })).toBe('# one\nb\n# two');
    const spaced = format`(?:#.*\n)*${{ all: list(/\w+/, /(?:\n(?:#.*)?)*\n/) }}(?:\n#.*)*`;
    expect(spaced.update('a\n\n# one\nb\n# two\n\nc', { all: ['b'] })).toBe('# one\nb\n# two');
  });

  it('in the repetitions of a template', () => {
    const made = format`(?:${{ 'n*': num }}(?: #.*)?\r?\n|#.*\r?\n)*`;
    const text = '# top\r\n01 # one\r\n# middle\r\n02 # two\r\n';
    expect(made.update(text, { n: [2] })).toBe('# top\r\n# middle\r\n02 # two\r\n');
    expect(made.update(text, { n: [1, 5, 2] })).toBe('# top\r\n01 # one\r\n5\r\n# middle\r\n02 # two\r\n');
  });
});

it.each([
  [format`${{ v: /\w+/ }}|"${{ v: /[^"]+/ }}"`, '"a"', { v: 'b' }, '"b"'],
  [format`${{ v: /\w+/ }}|"${{ v: /[^"]+/ }}"`, 'a', { v: 'b c' }, '"b c"'],
  [format`${{ n: num }} +${{ v: /\d/ }}|${{ n: num }}:${{ v: /x/ }}`, '007  1', { n: 7, v: 'x' }, '007:x'],
  [format`<${{ tag: /\w+/ }} *></\k<tag>>`, '<a  ></a>', { tag: 'b' }, '<b  ></b>'],
  [format('i')`<${{ tag: /\w+/ }}>${{ n: num }}</\k<tag>>`, '<a>1</A>', { tag: 'a', n: 2 }, '<a>2</A>'],
  [format`(['"])${{ text: /\w*/ }}\1`, '"a"', { text: 'b' }, '"b"'],
  [format`a(?:${{ 'x?': /x/ }}|!)?`, 'ax', {}, 'a'],
  [format`(?:-|${{ 'n*': /\d/ }}+)`, '-', { n: ['1'] }, '1'],
  [format`(?:${{ 'k*': /\w/ }} *=${{ 'v*': num }};)*`, 'a =01;b  =02;', { k: ['b'], v: [2] }, 'b  =02;'],
  [format`(?:${{ 'k*': /\w/ }} *=${{ 'v*': num }};)*`, 'a =01;b  =001;', { k: ['b'], v: [1] }, 'b  =001;'],
  [
    format`(?:${{ 'k*': /\w/ }} *=${{ 'v*': num }};)*`,
    'a =01;b  =001;',
    { k: ['b', 'c'], v: [1, 1] },
    'b  =001;c  =1;',
  ],
  [format`(?:(?:${{ 'k*': /\w/ }}|#.*)\n)*`, 'a\n#y\nb\n', { k: ['b', 'c'] }, '#y\nb\nc\n'],
  [format`${{ 'a?': value('-', () => undefined) }}?${{ n: num }}`, '-1', { a: undefined, n: 2 }, '-2'],
  [list(/\w+/, /(?: #.*)?\n/), 'a # on a\nb', ['a', 'b', 'c'], 'a # on a\nb\nc'],
  [format`${{ all: list(/[^\n]+/, /\r?\n/) }}\n`, 'a\r\n', { all: ['a\r', 'b', 'c'] }, 'a\r\nb\nc\n'],
  [list(/\w+/, /, */), 'a, b, c', ['a', 'c', 'd'], 'a, c, d'],
  [list(/\w+/, / and | or /), 'a and b or c', ['a', 'c', 'd'], 'a and c or d'],
  [list(/\d+|[a-z]/, /\s*/), '1a', ['1', 'a', '2', '3'], '1a 2 3'],
  [list(/\w+/, /\r?\n/, { min: 0 }), '', ['a', 'b'], 'a\nb'],
  [format`${{ all: list(/\w+/, /\r?\n/) }}\s*`, 'a\r\n', { all: ['a', 'b'] }, 'a\r\nb\r\n'],
])('updates %#: %j', (made, text, given, expected) => {
  expect(made.update(text, given)).toBe(expected);
});

it('throws for a text that does not parse, and for a value that has no text', () => {
  expect(() => file.update('a', [])).toThrowCode('NO_MATCH');
  expect(() => integer({ max: 5 }).update('6', 5)).toThrowCode('NO_MATCH');
  expect(errorOf(() => file.update('a=1', [{ key: 'a', n: -1 }]))).toMatchObject({
    code: 'UNWRITABLE',
    path: [0, 'n'],
  });
  expect(errorOf(() => file.update('a=1', [{ key: 'a', n: 1, m: 2 }])).path).toEqual([0, 'm']);
});

describe('never takes a changed value for unchanged', () => {
  class Money {
    #cents;
    constructor(text) {
      this.#cents = Number(text);
    }
    get cents() {
      return this.#cents;
    }
  }
  const read = (text) => new Money(text);
  const equals = (a, b) => a.cents === b.cents;

  it('where it was changed in place', () => {
    const day = value(
      /\d{4}/,
      (text) => new Date(text),
      (date) => String(date.getUTCFullYear()),
    );
    expect(edited(day, '2031', (date) => date.setUTCFullYear(2032))).toBe('2032');
  });

  it('by equals, also without a writer', () => {
    const made = value(integer(), read, undefined, { equals });
    expect(made.update('05', read(5))).toBe('05');
    expect(() => made.update('05', read(6))).toThrowCode('UNWRITABLE');
  });

  it('by its writer', () => {
    const made = value(/\d+/, read, ({ cents }) => String(cents));
    expect([made.update('05', read(5)), made.update('05', read(6))]).toEqual(['05', '6']);
    expect(() => made.write(read(5))).toThrow('equals');
  });

  const HIDDEN = Symbol('cents');
  const showing = (shown) => (text) => Object.assign(read(text), shown);

  it.each([
    ['a private field beside a public one', showing({ currency: 'EUR' }), ({ cents }) => cents],
    ['a toJSON that masks', showing({ toJSON: () => '***' }), ({ cents }) => cents],
    ['the cause of an error', (text) => new Error('Owed', { cause: Number(text) }), ({ cause }) => cause],
    ['a symbol as a key', (text) => ({ [HIDDEN]: Number(text) }), (all) => all[HIDDEN]],
    ['a key of an array', (text) => Object.assign([], { cents: Number(text) }), ({ cents }) => cents],
    ['an instance in plain data', (text) => [showing({ id: 1 })(text)], ([{ cents }]) => cents],
  ])('where the change is in %s', (_, make, centsOf) => {
    const made = value(/\d+/, make, (own) => String(centsOf(own)));
    expect([made.update('05', make(5)), made.update('05', make(6))]).toEqual(['05', '6']);
    const wrapped = value(
      format`<${{ inner: made }}>`,
      ({ inner }) => [inner],
      ([inner]) => ({ inner }),
    );
    expect([wrapped.update('<05>', [make(5)]), wrapped.update('<05>', [make(6)])]).toEqual(['<05>', '<6>']);
  });

  it('but keeps an instance that its writer refuses, and plain data in another order', () => {
    const refusing = value(/\d+/, showing({ id: 1 }), () => reject('Expected no change'));
    expect(refusing.update('05', refusing.parse('05'))).toBe('05');
    const json = value(/.+/, JSON.parse, JSON.stringify);
    expect(json.update('{ "a": 1, "b": 2 }', { b: 2, a: 1 })).toBe('{ "a": 1, "b": 2 }');
  });

  it.each([/.+/, /\d+/, integer()])('and asks for equals with neither, under %s', (part) => {
    const error = errorOf(() => value(part, read).update('05', read(5)));
    expect([error.code, error.message]).toEqual(['UNWRITABLE', expect.stringContaining('equals')]);
  });
});

describe('replace', () => {
  const pair = format`${{ k: /\w+/ }}=${{ v: /\d+/ }}`;

  it.each([
    [
      format`${{ ids: list(num, ',') }} ${{ s: /\w+/ }}`,
      '007,9007199254740993 a',
      (v) => ({ ...v, s: 'b' }),
      '007,9007199254740993 b',
    ],
    [list(format`\w+=${{ v: /\d+/ }}`, ';'), 'a=1;b=2', (v) => v, 'a=1;b=2'],
    [
      format`${{ k: /\w+/ }}=${{ v: list(/\w+/, /,\s*(?:#.*\s*)?/) }}`,
      'k=a, # keep\n b, c',
      ({ v }) => ({ v: v.slice(0, 2) }),
      'k=a, # keep\n b',
    ],
    [list(/\w+/, /\r?\n/), 'a\r\nb\nc', (all) => all.map((line) => `${line}1`), 'a1\r\nb1\nc1'],
    [format(/id=\d+(?:,(?<n>\d+))?|none/, { 'n?': Number }), 'id=4711', () => ({ n: 2 }), 'id=4711,2'],
    [format`/api(?:/\w+(?:\?${{ 'q?': /\w+/ }})?)?`, '/api/cart?k', () => ({ q: undefined }), '/api/cart'],
    [
      value(/\S+/, decodeURIComponent, encodeURIComponent),
      'a%2Fb c',
      (v) => v.replace('c', '/'),
      'a%2Fb %2F',
    ],
    [format`(?:${{ 'n*': /\d/ }};)*`, '1;', ({ n }) => ({ n: [...n, '2'] }), '1;2;'],
    [
      pair,
      'a=1',
      () =>
        new (class {
          get v() {
            return '2';
          }
        })(),
      'a=2',
    ],
    [
      format`${{ a: /\d/ }}(?=x{5000}!)`,
      `1${'x'.repeat(5000)}!`,
      () => ({ a: '2' }),
      `2${'x'.repeat(5000)}!`,
    ],
    [
      value(
        pair,
        ({ k, v }) => ({ name: k, n: Number(v) }),
        ({ name, n }) => ({ k: name, v: String(n) }),
      ),
      'a=1',
      () => ({ n: 2 }),
      'a=2',
    ],
    [format`${{ id: value(num, () => Symbol()) }}:${{ n: num }}`, '01:1', () => ({ n: 2 }), '01:2'],
    [choice({ id: num, name: /[a-z]+/ }), '1 a', ({ kind }) => (kind === 'id' ? { value: 2 } : {}), '2 a'],
    [integer({ max: 9 }), '1 10 2', (n) => n + 1, '2 10 3'],
  ])('changes only what differs, case %#', (made, text, change, expected) => {
    expect(made.replace(text, change)).toBe(expected);
  });

  it('refuses a change that would run into the match before it', () => {
    expect(() => pair.replace('a=1b=2', ({ k }) => ({ k: k === 'b' ? '9' : k }))).toThrowCode('UNWRITABLE');
  });

  it('does not count an empty match directly after another', () => {
    expect([...value(/\d*/, String).readAll('12 a')]).toEqual(['12', '', '']);
  });
});

describe('on generated documents', () => {
  const seeds = fc.integer({ min: 1, max: 2 ** 31 }).map(seededRandom);

  it('gives just the text that the change makes, and refuses none', () => {
    const property = fc.property(fc.noShrink(seeds), (random) => {
      const { format: made, make } = randomKind(random);
      for (let round = 0; round < 6; round++) {
        const document = make(false);
        const before = document.text();
        expect(made.parse(before)).toEqual(document.value());
        expect(made.update(before, document.value())).toBe(before);
        const changes = document.changes();
        changes[random(changes.length)]();
        expect(made.update(before, document.value()), before).toBe(document.text());
        expect(made.replace(`~${before}~`, document.value), before).toBe(`~${document.text()}~`);
        const fresh = make(true);
        expect(made.write(fresh.value())).toBe(fresh.text());
      }
    });
    check(property, 400);
  });

  it('gives a text that parses to the value, after many changes at once', () => {
    const property = fc.property(fc.noShrink(seeds), (random) => {
      const { format: made, make } = randomKind(random);
      const document = make(false);
      const before = document.text();
      for (let round = 0; round < 5; round++) {
        const changes = document.changes();
        changes[random(changes.length)]();
      }
      expect(made.parse(made.update(before, document.value())), before).toEqual(document.value());
    });
    check(property, 800);
  });

  it('shows no secret in an error', () => {
    const shown = (error) => [inspect(error, { depth: 9 }), JSON.stringify(error), String(error)].join();
    let errors = 0;
    const property = fc.property(fc.noShrink(seeds), (random) => {
      const { format: made, make } = randomKind(random);
      const document = make(false);
      const text = document.text();
      const at = random(text.length);
      const broken = `${text.slice(0, at)}${SECRET}?${text.slice(at)}`;
      const wrong = JSON.parse(
        JSON.stringify(document.value()).replace(/"zq\d+|:\d+(?=[,}])/, (found) =>
          found[0] === ':' ? ':"zq9"' : `${found}\\n`,
        ),
      );
      const calls = [
        () => made.parse(broken),
        () => made.write(wrong),
        () => made.update(text, wrong),
        () => made.write('zq9'),
      ];
      for (const call of calls) {
        try {
          call();
        } catch (error) {
          errors++;
          // The pattern has the two letters too, but no digit after them.
          expect(shown(error)).not.toMatch(/zq[\d?]/);
          expect(error.message).not.toContain('\n');
        }
      }
      expect(shown([made.safeParse(broken).error, made['~standard'].validate(broken).issues])).not.toMatch(
        /zq[\d?]/,
      );
    });
    check(property, 300);
    expect(errors).toBeGreaterThan(200);
  });
});

it('edits a dictionary by its keys', () => {
  const made = dictionary(
    format`${{ key: /\w+/ }} *= *${{ value: either(/\w+/, quoted()) }}`,
    spelled(/; */, '; '),
    {
      duplicates: 'last',
    },
  );
  expect(made.update('b = "x";  1 = y; b=z', { 1: 'y y', b: 'w', c: 'v' })).toBe(
    'b = "x";  1 = "y y"; b=w; c=v',
  );
  expect(made.update('b = "x";  1 = y; b=z', { 1: 'y' })).toBe('1 = y');
});

it('keeps the entries of a dictionary whose keys are read as numbers', () => {
  const made = dictionary(format`${{ key: num }}=${{ value: num }}`, ',');
  expect(made.update('01=02,3=4', { 1: 2, 3: 5 })).toBe('01=02,3=5');
});
