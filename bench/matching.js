import { concat, group, oneOf } from 'regexp-algebra';
import { race, report } from './race.js';
import { freshWords } from './values.js';

const address = concat(group(/[a-z]+/), '@', group(/[a-z]+/), '.com');
const line = () => `${freshWords(2).join(' ')} ${freshWords(2).join('@').replaceAll('.', '')}.com`;
const paragraph = () => `${freshWords(50).join(' ')} ${line()} `;

// Many texts, as engines remember the results of the last few calls.
const INPUTS = {
  'short text': { texts: Array.from({ length: 2000 }, line), times: 10 },
  'long text': {
    texts: Array.from({ length: 40 }, () => Array.from({ length: 20 }, paragraph).join('')),
    times: 2,
  },
};

export async function matching() {
  const [plain, ours] = [await import('./calls.js?plain'), await import('./calls.js?ours')];
  const rows = Object.entries(plain.CALLS).map(([name, [flags]]) => {
    const composed = address.withFlags(flags);
    const literal = new RegExp(composed.source, composed.flags);
    const ratios = Object.entries(INPUTS).map(([input, { texts, times }]) => {
      const contender = (module, pattern) => () => () =>
        module.repeat(module.CALLS[name][1], pattern, texts, times);
      return [input, race({ plain: contender(plain, literal), ours: contender(ours, composed) }).ours];
    });
    return [`\`${name}\``, Object.fromEntries(ratios)];
  });
  report('Matching, against a plain RegExp', Object.keys(INPUTS), rows);
}

export function wordLists() {
  const rows = [10, 100, 1000, 10_000].map((count) => {
    const words = freshWords(count);
    const longestFirst = words.toSorted((a, b) => b.length - a.length);
    const text = freshWords(Math.min(20_000, 2e6 / count))
      .map((word, at) => (at % 10 ? word : words[at % count]))
      .join(' ');
    const ratios = ['g', 'gi'].map((flags) => {
      const joined = new RegExp(longestFirst.join('|').replaceAll('.', '\\.'), flags);
      const factored = oneOf(words).withFlags(flags);
      return [
        flags,
        race({ joined: () => () => text.match(joined), ours: () => () => text.match(factored) }).ours,
      ];
    });
    return [`${count} words`, Object.fromEntries(ratios)];
  });
  report('`oneOf`, against the words joined longest first', ['g', 'gi'], rows);
}
