// Compiled in that project, both as an ES module and as CommonJS.

import { concat, group } from 'regexp-algebra';
import { explain } from 'regexp-algebra/inspect';
import { transform } from 'regexp-algebra/tree';

const price = concat('$', group(/\d+/, 'amount'));
export const amount: string = price.exec('$5')?.groups.amount ?? '0';
export const words: string = explain(
  transform(price, {
    Quantifier: (path) => {
      path.update({ greedy: false });
    },
  }),
);
