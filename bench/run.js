// Usage: node bench/run.js [suite…]. docs/performance.md has the method.

import { cpus } from 'node:os';
import { building } from './building.js';
import { coldStart, firstCalls } from './cold.js';
import { grammarLoad } from './compiling.js';
import { formats } from './formats.js';
import { language } from './language.js';
import { linear } from './linear.js';
import { mapped } from './mapped.js';
import { matching, wordLists } from './matching.js';
import { mismatches } from './mismatches.js';
import { misses } from './misses.js';
import { scaling } from './scaling.js';
import { scanning } from './scanning.js';
import { searching } from './searching.js';
import { targets } from './targets.js';
import { validating } from './validating.js';
import { editing } from './writing.js';

const SUITES = {
  coldStart,
  firstCalls,
  matching,
  mapped,
  formats,
  editing,
  linear,
  mismatches,
  wordLists,
  building,
  scaling,
  searching,
  scanning,
  validating,
  grammarLoad,
  language,
  misses,
  targets,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = chosen.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) throw new Error(`No suite "${unknown}". There are: ${Object.keys(SUITES).join(', ')}.`);

const { bun, node } = process.versions;
console.log(
  `${bun ? `Bun ${bun}` : `Node ${node}`} on ${cpus()[0]?.model}. Times as ratios: lower is faster.`,
);
for (const name of chosen) await SUITES[name]();
