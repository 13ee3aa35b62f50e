// The least share of each set that a target must not refuse, in percent. Each is just under what was measured.

/** For a set in which each pattern has a backreference, which the target lacks. */
export const ALL_REFUSED = Symbol('all refused');

const TARGETS = 'json-schema html es5 pcre2 python java oniguruma postgres re2 rust portable'.split(' ');
const FLOORS = {
  'real patterns': [99.5, 99.5, 93.5, 99.5, 99.5, 99.5, 99.5, 97, 73, 71.5, 95],
  "Test262's patterns": [95.5, 98.5, 83, 84.5, 85, 83, 90, 93, 68.5, 67.5, 88.5],
  'the validators of zod and validator.js': [100, 100, 100, 99.5, 99.5, 99, 99.5, 99, 97.5, 97.5, 98.5],
  'random literals': [90, 90, 87, 89.5, 91.5, 91.5, 89.5, 88.5, 67, 67, 73],
  'random trees': [96, 96, 40.5, 92.5, 49, 46, 91, 40.5, 23, 23, 29],
  'random counts, groups and references': [100, 100, 46, 53.5, 53.5, 50, 52, 49.5, 30.5, 30, 45],
  'random choices of letters': [100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100],
  'patterns with an alphabet': [97.5, 97.5, 75.5, 79.5, 80, 78.5, 79, 78.5, 57, 57, 69.5],
  'random validators': [100, 100, 91, 96, 96, 95.5, 95.5, 99.5, 95.5, 99.5, 100],
  'references that fail in a search': [
    100,
    100,
    62,
    100,
    100,
    100,
    100,
    100,
    ALL_REFUSED,
    ALL_REFUSED,
    ALL_REFUSED,
  ],
  'references under each quantifier': [100, 100, 75.5, 89.5, 89.5, 35.5, 88.5, 10, 6, ALL_REFUSED, 6],
};

/** Another seed draws other patterns, which moves a share by a few points. */
const SLACK = process.env.FUZZ_SEED ? 0.9 : 1;

export function floorOf(set, target) {
  const floor = FLOORS[set][TARGETS.indexOf(target)];
  return floor === ALL_REFUSED ? floor : SLACK * floor;
}
