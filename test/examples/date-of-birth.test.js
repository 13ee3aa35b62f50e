import { describe, expect, it } from 'vitest';
import { withMethods, withTag } from '../../examples/date-of-birth.js';

describe.each([
  ['methods', withMethods],
  ['the tag', withTag],
])('a date of birth, with %s', (_, pattern) => {
  it.each(['1 Jan 1943', '31 Dec 2005', '20 Jun 1999'])('accepts %s', (text) => {
    const [day, month, year] = text.split(' ');
    expect({ ...pattern.exec(text).groups }).toEqual({ day, month, year });
  });

  it.each(['31 Dec 1942', '1 Xxx 2000', '1 Jan 2006', '32 Jan 2000', '0 Jan 2000'])('rejects %s', (text) => {
    expect(pattern.test(text)).toBe(false);
  });
});
