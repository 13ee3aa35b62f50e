// `loosely` and `wholeWord`, against what one would write by hand for the same word.

import { loosely, wholeWord } from 'regexp-algebra/parts';
import { race, report } from './race.js';
import { freshWords } from './values.js';

const TEXTS = {
  English: 'The quick brown fox jumps over the lazy dog, and then orders some creme with his tea. ',
  French: 'L’été, à côté du château, Zoé goûte une crème brûlée — et déjà son thé. 🙂 ',
  Russian: 'Съешь же ещё этих мягких французских булок, да выпей чаю, и creme к нему. ',
};

const ACCENTED = { c: 'cçćĉċč', r: 'rŕŗř', e: 'eèéêëēĕėęě', m: 'mḿṁṃ' };
const byHand = (between) =>
  new RegExp(Array.from('creme', (char) => `[${ACCENTED[char]}]${between}*`).join(''), 'giu');
const wordByHand = (word) =>
  new RegExp(String.raw`(?<![\p{L}\p{M}\p{N}_])${word}(?![\p{L}\p{M}\p{N}_])`, 'gu');

const JOBS = {
  '`wholeWord` of a string': [wordByHand('creme'), () => wholeWord('creme')],
  '`wholeWord` of a RegExp': [wordByHand('cr[eè]me'), () => wholeWord(/cr[eè]me/)],
  '`loosely`': [byHand('\\p{M}'), () => loosely('creme')],
  '`loosely`, broad': [byHand('[\\p{M}\\p{Cf}]'), () => loosely('creme', { broad: true })],
};

export function searching() {
  const rows = Object.entries(JOBS).map(([title, [plain, build]]) => {
    const ours = build().withFlags('g');
    const cells = Object.entries(TEXTS).map(([language, line]) => {
      const text = ''.padEnd(1e6, line);
      return [
        language,
        race({ plain: () => () => text.match(plain), ours: () => () => text.match(ours) }).ours,
      ];
    });
    return [title, Object.fromEntries(cells)];
  });
  const firstRun = (build, text) => () => {
    const words = freshWords(5).map((word) => word.replace('.', ''));
    return () => words.map((word) => build(word).test(text));
  };
  const built = Object.entries(TEXTS).map(([language, text]) => [
    language,
    race({ plain: firstRun(wordByHand, text), ours: firstRun(wholeWord, text) }).ours,
  ]);
  report('Searching 1 MB, against a hand-written pattern', Object.keys(TEXTS), [
    ...rows,
    ['`wholeWord`: build, and run once on a line', Object.fromEntries(built)],
  ]);
}
