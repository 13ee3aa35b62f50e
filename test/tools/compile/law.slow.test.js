import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { hasTest262, WITHOUT_TEST262 } from '../../support/corpora.js';
import { isLaterEngine } from '../../support/engine.js';
import { fewerOnBun } from '../../support/fuzz.js';
import { project, removeProjects } from '../../support/project.js';

afterAll(removeProjects);

// `npm run test:engines` sets OLDEST_NODE, so what a newer engine compiled runs on Node 20.
it('a compiled pattern has the matches and captures of the composed one', () => {
  const { compile, evaluate } = project();
  const { stderr } = compile(resolve('test/tools/compile/wholes.js'), 'out.js');
  expect(stderr.trim()).toBe(hasTest262 ? '' : WITHOUT_TEST262);
  const isBun = 'bun' in process.versions;
  const { count, mapped, wrong } = evaluate(
    `import { foldsInString, resultsOf, startsInsidePair } from '${pathToFileURL('test/tools/compile/results.js')}';
    import { cases } from './out.js';
    const enginesDiffer = (whole, text) => ${isBun} ? startsInsidePair(whole, text) : ${isLaterEngine} && foldsInString(whole, text);
    const wrong = cases.flatMap(({ whole, texts, expected }) =>
      resultsOf(whole, texts).flatMap((found, at) => found === expected[at] || enginesDiffer(whole, texts[at]) ? [] : [[String(whole), texts[at], found, expected[at]]]));
    const result = { count: cases.length, mapped: cases.filter(({ whole }) => whole.constructor !== RegExp).length, wrong: wrong.slice(0, 5) }`,
    process.env.OLDEST_NODE,
  );
  expect(wrong).toEqual([]);
  // Bun compiles too few generated patterns to make up for Test262's.
  const missing = isBun && !hasTest262 ? 1106 : 0;
  expect(count + missing).toBeGreaterThan(5600 + fewerOnBun(1400));
  expect(count - mapped).toBeGreaterThan(fewerOnBun(20));
  expect(mapped + missing).toBeGreaterThan(6000);
});
