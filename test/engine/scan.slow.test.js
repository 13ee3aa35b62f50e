import { charClass } from 'regexp-algebra';
import { expect, it } from 'vitest';

const ONE_OF_EACH = 'a\u0378\ue000\ud800\ufdd0\xad漢\u0300';

// The library skips the uniform parts of the upper planes. This asks the engine about every code point.
it.each([
  'L',
  'Cn',
  'Co',
  'Cs',
  'Assigned',
  'Noncharacter_Code_Point',
  'Default_Ignorable_Code_Point',
  'sc=Han',
  'Mn',
])('finds all members of \\p{%s}', (name) => {
  const property = new RegExp(`\\p{${name}}`, 'u');
  const spelled = charClass(property).remove(ONE_OF_EACH);
  const plain = new RegExp(spelled);
  expect(spelled.source).not.toContain('\\p');
  const wrong = [];
  for (let code = 0; code <= 0x10ffff; code++) {
    const char = String.fromCodePoint(code);
    if (plain.test(char) !== property.test(char)) wrong.push(char);
  }
  expect(wrong.filter((char) => !Array.from(ONE_OF_EACH).includes(char))).toEqual([]);
});
