// The share of slips in real validators that `nearMisses` catches, among those that one edit can show.

import { nearMisses, samples } from 'regexp-algebra/language';
import { validatorPatterns } from '../test/support/corpora.js';
import { slipsOf } from '../test/support/variants.js';
import { report } from './race.js';

const COUNT = 20;
const CHARACTERS = ['', ...'aAzZ019 -_.,:/@+~\né'];

function editsOf(text) {
  const chars = Array.from(text);
  const at = (place) =>
    CHARACTERS.flatMap((char) => [0, 1].map((dropped) => chars.toSpliced(place, dropped, char).join('')));
  return [...chars, ''].flatMap((_, place) => at(place));
}

/** A slip counts if the misses show it, or if some edit of 30 samples with another seed does. */
function tally(validator) {
  const misses = nearMisses(validator, { count: COUNT });
  const others = samples(validator, { count: 30, seed: 2, maxLength: 300 }).flatMap(editsOf);
  const rejected = others.filter((text) => !validator.test(text));
  const slips = slipsOf(validator);
  const missed = slips.filter((slip) => !misses.some((text) => slip.test(text)));
  const caught = slips.length - missed.length;
  return { caught, all: caught + missed.filter((slip) => rejected.some((text) => slip.test(text))).length };
}

export function misses() {
  const validators = validatorPatterns().filter(
    ({ source, flags }) => /^\^.*\$$/s.test(source) && !/[gy]/.test(flags),
  );
  const tallies = validators.map(tally).filter(({ all }) => all > 0);
  const sum = (list, measure) => list.reduce((total, each) => total + measure(each), 0);
  const row = (title, list) => [
    `${title}: ${list.length} validators, ${sum(list, ({ all }) => all)} slips`,
    {
      'of all slips': (100 * sum(list, ({ caught }) => caught)) / sum(list, ({ all }) => all),
      'mean of the validators': (100 * sum(list, ({ caught, all }) => caught / all)) / list.length,
    },
  ];
  const rows = [
    row('all', tallies),
    row(
      `with up to ${COUNT} slips`,
      tallies.filter(({ all }) => all <= COUNT),
    ),
  ];
  report(`Slips caught by ${COUNT} near misses, in percent`, Object.keys(rows[0][1]), rows);
}
