// What happens to a pattern after it is built. The model is a tree of plain RegExps for the oracle, and a
// change of flags is made on each of them.

import fc from 'fast-check';
import lodash from 'lodash';
import { charClass, ComposableRegExp, concat, re } from 'regexp-algebra';
import { allOf, field, noneOf } from 'regexp-algebra/parts';
import { transform } from 'regexp-algebra/tree';
import { describe, expect, it } from 'vitest';
import { hasModifiers, tryRegExp } from '../support/engine.js';
import { check, fewerOnBun, joined, pick } from '../support/fuzz.js';
import { leavesOf, matches } from '../support/oracle.js';

const REFUSALS = ['NEEDS_UNICODE', 'CASE_CONFLICT', 'FOLDING_CONFLICT', 'UNSUPPORTED_TREE'];
const sequence = (...parts) => ({ call: 'concat', parts });
const either = (...parts) => ({ call: 'alt', parts });
const unless = (part) => ({ call: 'group', kind: 'notAhead', part });
const modeOf = (flags) => flags.replace(/[^uv]/g, '');
const caseFlag = fc.constantFrom('', 'i');
const anyFlags = fc.constantFrom('', 'i', 'u', 'iu', 'v', 'iv', 's');

/** Each kind gives `[build, model]`. */
const plain = fc
  .tuple(fc.constantFrom('a', 'k', '[b-s]', '.', '1', '(a|B)', '\\w'), anyFlags)
  .map((args) => [() => new RegExp(...args), new RegExp(...args)]);

const KINDS = {
  'v classes': fc
    .tuple(
      fc.constantFrom(
        ['[[a-z]--[AEIOU]]', '(?![AEIOU])[a-z]'],
        ['[[a-k]&&[B-Z]]', '(?=[B-Z])[a-k]'],
        ['[1[^[a-b]]]', '1|[^a-b]'],
      ),
      caseFlag,
    )
    .map(([[source, same], i]) => [() => new RegExp(source, `${i}v`), new RegExp(same, `${i}v`)]),

  'holes in classes': fc.oneof(
    fc
      .tuple(anyFlags, fc.constantFrom(/e/, /e/i, /[^a-r]/i, /K/iu, /./))
      .map(([flags, part]) => [
        () => re(flags)`[a-b${'s'}${part}]`,
        either(new RegExp('[a-bs]', flags), part),
      ]),
    caseFlag.map((i) => [
      () => re(i)`[a-z\p{Nd}]`,
      either(new RegExp('[a-z]', i), new RegExp('[0-9]', `${i}u`)),
    ]),
    caseFlag.map((i) => [
      () => re(`${i}v`)`[[a-k]--${'e'}--${/B/}]`,
      sequence(unless(/B/v), new RegExp('(?!e)[a-k]', `${i}v`)),
    ]),
    caseFlag.map((i) => [() => re(`${i}v`)`[\q{ab}--${'k'}]`, new RegExp('ab', `${i}v`)]),
  ),

  'class operations': fc
    .tuple(caseFlag, caseFlag)
    .map(([i, other]) => [
      () => charClass(new RegExp('[a-e]', i)).remove(new RegExp('[AB]', other), 'e'),
      sequence(unless(either(new RegExp('[AB]', other), /e/)), new RegExp('[a-e]', i)),
    ]),

  'long word lists in lookbehinds': fc
    .tuple(
      fc.uniqueArray(joined(fc.constantFrom(...'abe'), { minLength: 1, maxLength: 3 }), {
        minLength: 17,
        maxLength: 20,
      }),
      caseFlag,
    )
    .map(([words, i]) => [
      () => re(i)`(?<=(${words}))`,
      // V8 would sort words that are not in groups.
      new RegExp(`(?<=((?:${words.toSorted((a, b) => b.length - a.length).join(')|(?:')})))`, i),
    ]),

  'atomic groups and shared names': fc.constantFrom(
    [() => re`(?>ab?)(.)`, /(?:ab|a(?!b))(.)/],
    [() => re`(?:(?<n>a)|(?<n>b))\k<n>?`, /(?:(a)|(b))(?:\1\2)?/],
  ),
};

function mapLeaves(tree, change) {
  if (tree instanceof RegExp)
    return new RegExp(
      tree.source,
      [...new Set(change(tree.flags))].join('').replace(/u(?=.*v)|(?<=v.*)u/, ''),
    );
  return tree.parts
    ? { ...tree, parts: tree.parts.map((part) => mapLeaves(part, change)) }
    : { ...tree, part: mapLeaves(tree.part, change) };
}

function modeOfWhole(model) {
  return leavesOf(model)
    .map(({ flags }) => modeOf(flags))
    .sort()
    .at(-1);
}

/** Each step takes `[pattern, model]` and gives the same. The models follow the manual's words. */
const adding =
  (flag) =>
  ([pattern, model]) => {
    const mode = modeOfWhole(model);
    const added = (own) => {
      if (flag === 'u' && mode === 'v') return '';
      // A part in a class gives only its characters, so its `u` is not that of the pattern.
      return flag === 'i' && !own.includes('i') ? `i${modeOf(pattern.flags)}` : flag;
    };
    return [pattern.withFlags(flag), mapLeaves(model, (own) => own + added(own))];
  };
const removing =
  (flag) =>
  ([pattern, model]) => {
    const modes = flag === modeOfWhole(model) ? 'uv' : '';
    const removed = modeOf(flag) ? modes : flag;
    return [
      pattern.withoutFlags(flag),
      mapLeaves(model, (own) => [...own].filter((letter) => !removed.includes(letter))),
    ];
  };
const named = (name, step) => Object.assign(step, { toString: () => name });
const copying = (copy) => named(String(copy), ([pattern, model]) => [copy(pattern), model]);
const composing = plain.map(([build, part]) =>
  named(`concat ${part}`, ([pattern, model]) => [concat(pattern, build()), sequence(model, part)]),
);

const changes = fc.oneof(
  fc.constantFrom(
    ...[...'isuv'].flatMap((flag) => [
      named(`with ${flag}`, adding(flag)),
      named(`without ${flag}`, removing(flag)),
    ]),
  ),
  fc.constantFrom(
    copying((pattern) => new ComposableRegExp(pattern)),
    copying((pattern) => ComposableRegExp.from(pattern)),
  ),
  composing,
);
/** These keep only the source, so the parts' flags cannot be changed after them. */
const lastChanges = fc.oneof(
  fc.constantFrom(
    copying((pattern) => lodash.cloneDeep(pattern)),
    copying((pattern) => transform(pattern, {})),
  ),
  composing,
);
const texts = fc.array(joined(fc.constantFrom(...'aaabbeeABEkKsSſ\u212a1\n'), { maxLength: 5 }), {
  minLength: 20,
  maxLength: 20,
});

describe('a series of changes keeps the meaning of every part', () => {
  it.each(Object.keys(KINDS))('with %s', (kind) => {
    const seen = { all: 0, refused: 0 };
    const steps = fc.tuple(fc.array(changes, { maxLength: 4 }), fc.array(lastChanges, { maxLength: 2 }));
    check(
      fc.property(KINDS[kind], steps, texts, ([build, first], series, samples) => {
        let pattern, model;
        seen.all++;
        try {
          [pattern, model] = series.flat().reduce((both, step) => step(both), [concat(build()), first]);
        } catch (error) {
          if (!REFUSALS.includes(error.code)) throw error;
          return void seen.refused++;
        }
        const sticky = pattern.withFlags('y');
        for (const text of samples) {
          for (let start = 0; start <= text.length; start++) {
            const match = Object.assign(sticky, { lastIndex: start }).exec(text);
            const expected = matches(model, text, start).next().value ?? null;
            expect(
              match && [sticky.lastIndex, match.slice(1)],
              `${pattern} on ${JSON.stringify(text)} at ${start}`,
            ).toEqual(expected);
          }
        }
      }),
      400,
    );
    expect(seen.refused / seen.all).toBeLessThan(0.4);
  });
});

describe('a class and its operations take a change of flags as a v class does', () => {
  // Node 20 folds the operands of a v class wrongly. There, the same is said with lookaheads.
  const SPELLINGS = hasModifiers
    ? {
        add: (a, b) => `[${a}${b}]`,
        remove: (a, b) => `[${a}--${b}]`,
        intersect: (a, b) => `[${a}&&${b}]`,
        invert: (a) => `[^${a}]`,
      }
    : {
        add: (a, b) => `(?:${a}|${b})`,
        remove: (a, b) => `(?:(?!${b})${a})`,
        intersect: (a, b) => `(?:(?=${b})${a})`,
        invert: (a) => `(?:(?!${a})[\\s\\S])`,
      };
  const pattern = fc
    .tuple(fc.constantFrom('[a-k]', '[B-Z]', '[e1]', '\\w', '[é-ü]'), caseFlag)
    .map(([source, i]) => [new RegExp(source, i), source]);
  const member = fc.oneof(
    pattern,
    fc.constantFrom('aeiou', 'BK', 'É1').map((text) => [text, `[${text}]`]),
  );
  const operations = fc.array(fc.tuple(fc.constantFrom(...Object.keys(SPELLINGS)), member), { maxLength: 4 });

  it.each([
    ['iv', (built) => built.withFlags('i')],
    ['iv', (built) => concat(built).withoutFlags('i').withFlags('iv')],
    ['iv', (built) => re`[${built}]`.withFlags('i')],
    ['v', (built) => built.withoutFlags('i')],
    ['v', (built) => built.withFlags('iv').withoutFlags('i')],
  ])('%s: %s', (flags, change) => {
    check(
      fc.property(member, operations, ([first, firstSource], steps) => {
        const built = steps.reduce(
          (all, [name, [given]]) => (name === 'invert' ? all.invert() : all[name](given)),
          charClass(first),
        );
        const source = steps.reduce((all, [name, [, given]]) => SPELLINGS[name](all, given), firstSource);
        const taken = (regexp) => [...'aAbBeEkKzZ1_éÉ-'].filter((char) => regexp.test(char));
        expect(taken(change(built))).toEqual(taken(new RegExp(source, flags)));
      }),
      300,
    );
  });
});

describe('a validator takes a change of flags as if it had been built with them', () => {
  const term = pick(String.raw`a A ab k . [a-b] \w+ \n ^ ^ $ \b \B (a) (?<=a) (?<!\n) (?!b) (?:^|b) a* |`);
  const flags = fc.subarray([...'ims']).map((letters) => letters.join(''));
  const validator = fc
    .tuple(joined(term, { minLength: 1, maxLength: 4 }), flags)
    .map((args) => tryRegExp(...args))
    .filter(Boolean);
  const characters = fc
    .tuple(pick(String.raw`. [a-z] [^A] [a-z\d_] [\s\S] [aB\n]`), flags)
    .map((args) => new RegExp(...args));
  const steps = fc.array(fc.tuple(fc.boolean(), pick('i m s')), { minLength: 1, maxLength: 3 });
  const samples = fc.array(joined(fc.constantFrom(...'aaAbBk\n-'), { maxLength: 4 }), { minLength: 20 });

  const changedPart = (part, [isAdded, flag]) =>
    new RegExp(part.source, part.flags.replace(flag, '') + (isAdded ? flag : ''));
  const changedWhole = (whole, [isAdded, flag]) =>
    isAdded ? whole.withFlags(flag) : whole.withoutFlags(flag);

  // The manual excepts m for the anchors in a field.
  it.each([
    ['allOf', '', (a, b) => allOf(a, b)],
    ['noneOf in allOf', '', (a, b) => allOf(a, noneOf(b)).withPrefix('p').withoutGroups()],
    ['field', 'm', (a, _, run) => field(allOf(a), run)],
    [
      'a field in a field',
      'm',
      (a, _, inner, outer) => field(allOf(field(allOf(a), inner)), outer).withoutGroups(),
    ],
    ['noneOf in a field', 'm', (a, _, run) => field(noneOf(a), run)],
  ])('%s', (_, excepted, make) => {
    const parts = fc.tuple(validator, validator, characters, characters);
    const property = fc.property(parts, steps, samples, (given, series, all) => {
      const heeded = series.filter(([, flag]) => flag !== excepted);
      const built = make(...given.map((part) => heeded.reduce(changedPart, part)));
      const changed = series.reduce(changedWhole, make(...given));
      const matchesOf = (pattern) => all.map((text) => pattern.exec(text)?.slice());
      expect(matchesOf(changed), `${changed} and ${built}`).toEqual(matchesOf(built));
    });
    check(property, fewerOnBun(600));
  });
});
