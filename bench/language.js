// The shares and times of regexp-algebra/language on real patterns, beside its peers. They are asked about `test`.

import { compare, samples } from 'regexp-algebra/language';
import { statelessPatterns } from '../test/support/corpora.js';
import { seededRandom } from '../test/support/samples.js';
import { changed, respelt } from '../test/support/variants.js';
import { mapValues, report } from './race.js';
import { RandExp, refa } from './peers/index.js';

const { CharSet, DFA, isDisjointWith, JS, NFA } = refa;

/** A call that takes longer counts as not done. */
const MOST_MS = 250;

/** The time of a call, or `Infinity` if it fails or is too slow. */
function timeOf(call) {
  const start = performance.now();
  try {
    const isDone = call();
    const time = performance.now() - start;
    return isDone && time <= MOST_MS ? time : Infinity;
  } catch {
    return Infinity;
  }
}

const percentDone = (times) => (100 * times.filter(Number.isFinite).length) / times.length;
const quantile = (times, share) => times.toSorted((a, b) => a - b)[Math.floor(share * times.length)];

/** refa takes a pattern for the whole text, and no assertions. So outer anchors are dropped, or any text is added. */
function refaAutomaton({ source, flags }) {
  const { expression, maxCharacter } = JS.Parser.fromLiteral({ source, flags }).parse({
    assertions: 'parse',
  });
  const anyText = {
    type: 'Quantifier',
    lazy: false,
    min: 0,
    max: Infinity,
    alternatives: [
      {
        type: 'Concatenation',
        elements: [{ type: 'CharacterClass', characters: CharSet.all(maxCharacter) }],
      },
    ],
  };
  const isEdge = (node, kind) =>
    node?.type === 'Assertion' &&
    node.kind === kind &&
    node.negate &&
    node.alternatives[0].elements[0]?.characters?.isAll;
  const alternatives = expression.alternatives.map(({ elements }) => {
    const [starts, ends] = [isEdge(elements[0], 'behind'), isEdge(elements.at(-1), 'ahead')];
    return {
      type: 'Concatenation',
      elements: [
        ...(starts ? [] : [anyText]),
        ...elements.slice(starts ? 1 : 0, ends ? -1 : undefined),
        ...(ends ? [] : [anyText]),
      ],
    };
  });
  const dfa = DFA.fromFA(NFA.fromRegex(alternatives, { maxCharacter }), new DFA.LimitedNodeFactory(5000));
  dfa.minimize();
  return dfa;
}

function byRefa(a, b) {
  const [first, second] = [a, b].map(refaAutomaton);
  if (first.structurallyEqual(second)) return true;
  const opposite = (dfa) => {
    const copy = dfa.copy();
    copy.complement();
    return copy;
  };
  return [
    isDisjointWith(first, second),
    isDisjointWith(first, opposite(second)),
    isDisjointWith(second, opposite(first)),
  ];
}

export function language() {
  const patterns = statelessPatterns(7);
  const random = seededRandom(1);
  const samplers = {
    'regexp-algebra': (pattern) => samples(pattern, { count: 5 }),
    randexp: (pattern) =>
      Array.from({ length: 5 }, () =>
        Object.assign(new RandExp(pattern), {
          max: 5,
          randInt: (from, to) => from + random(to - from + 1),
        }).gen(),
      ),
  };
  const allMatch = (texts, pattern) => texts.length > 0 && texts.every((text) => pattern.test(text));
  const shares = mapValues(samplers, (make) =>
    percentDone(patterns.map((pattern) => timeOf(() => allMatch(make(pattern), pattern)))),
  );
  report(`Of ${patterns.length} real patterns`, Object.keys(shares), [
    ['all samples match, in percent', shares],
  ]);

  const pairs = patterns.flatMap((pattern) => [
    [pattern, respelt(pattern)],
    [pattern, changed(pattern, random)],
  ]);
  const comparers = {
    "by: 'test'": (a, b) => compare(a, b, { by: 'test' }),
    "by: 'match'": compare,
    refa: byRefa,
  };
  const rows = pairs.map((pair) => mapValues(comparers, (comparer) => timeOf(() => comparer(...pair))));
  const common = rows.filter((row) => Object.values(row).every(Number.isFinite));
  const against = (share) =>
    mapValues(
      comparers,
      (_, name) =>
        quantile(
          common.map((row) => row[name]),
          share,
        ) /
        quantile(
          common.map((row) => row.refa),
          share,
        ),
    );
  report(`Of ${pairs.length} pairs`, Object.keys(comparers), [
    ['decided, in percent', mapValues(comparers, (_, name) => percentDone(rows.map((row) => row[name])))],
    [`median time, on the ${common.length} that all decide`, against(0.5)],
    ['95th percentile', against(0.95)],
  ]);
}
