import { expect, it } from 'vitest';
import { Budget } from '../../../src/extras/analysis/budget.js';

it('counts what a share of it spends against the whole', () => {
  const budget = new Budget(100);
  expect(() => budget.upTo(10, () => budget.spend(11))).toThrowCode('UNDECIDED');
  budget.upTo(10, () => budget.spend(4));
  expect(budget.left).toBe(85);
});
