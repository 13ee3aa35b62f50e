import * as library from 'regexp-algebra';
import { expect, it } from 'vitest';
import { outcomeOf, workedExamples, workedResults } from './worked-examples.js';

for (const [build, yes, no] of workedExamples(library)) {
  it(`${build}`, () => {
    for (const text of yes) expect(build()).toMatchWhole(text);
    for (const text of no) expect(build()).not.toMatchWhole(text);
  });
}

for (const [call, outcome] of workedResults(library)) {
  it(`${call} gives ${outcome}`, () => {
    expect(outcomeOf(call)).toBe(outcome);
  });
}
