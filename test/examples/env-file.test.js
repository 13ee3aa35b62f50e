import { readFileSync } from 'node:fs';
import dotenv from 'dotenv';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { envFile } from '../../examples/env-file/env-file.js';
import { anyString, check, inRow, joined } from '../support/fuzz.js';

const sample = readFileSync('examples/env-file/sample.env', 'utf8');

function edited(text, changes) {
  return envFile.update(text, { variables: { ...envFile.parse(text).variables, ...changes } });
}

it.each(['\n', '\r\n'])('sets, adds and removes keys, and keeps all else, with %j', (end) => {
  const text = `\ufeff${sample}`.replaceAll('\n', end);
  const expected = text.replace('8080', '80').replace('Cake', 'Scones').replace('EMPTY=', "NEW='a # b'");
  expect(edited(text, { PORT: '80', NAME: 'Tea & Scones', EMPTY: undefined, NEW: 'a # b' })).toBe(expected);
});

it('keeps each comment on a line of its own, when the keys around it go', () => {
  const keys = Object.keys(dotenv.parse(sample));
  for (const gone of [...keys.map((key) => [key]), keys.slice(0, 2), keys.slice(2), keys]) {
    const text = edited(sample, Object.fromEntries(gone.map((key) => [key, undefined])));
    expect(text.match(/^#.*/gm)).toEqual(sample.match(/^#.*/gm));
  }
});

it('removes and adds whole lines, and keeps every comment and line end', () => {
  const lines = fc.array(fc.constantFrom('stays', 'goes', '', '#', '# ----', '  # a note', '# 🎉'), {
    maxLength: 12,
  });
  const property = fc.property(
    lines,
    fc.constantFrom('\n', '\r\n'),
    fc.boolean(),
    fc.boolean(),
    (kinds, end, isAdding, hasLastEnd) => {
      const old = (hasLastEnd ? [...kinds, ''] : kinds).map((kind, at) =>
        /^\w/.test(kind) ? `${kind}${at}=1` : kind,
      );
      const gone = old
        .filter((line) => line.startsWith('goes'))
        .map((line) => [line.slice(0, -2), undefined]);
      const saved = edited(old.join(end), { ...Object.fromEntries(gone), NEW: isAdding ? '2' : undefined });
      const now = saved.split(old.length > 1 ? end : '\n');
      const isOld = (line) => line !== '' && line !== 'NEW=2';
      expect(now.filter(isOld)).toEqual(old.filter((line) => isOld(line) && !line.startsWith('goes')));
      expect(now.includes('NEW=2')).toBe(isAdding);
    },
  );
  check(property, 2000);
});

it.each([
  ['A=1\n\nB=2\n# on C\nC=3', 'A=1\n\n# on C\nC=3'],
  ['A=1\n# on B\nB=2\n\nC=3', 'A=1\n# on B\n\nC=3'],
  ['A=1\n\nB=2\n\nC=3', 'A=1\n\nC=3'],
  ['A=1\n# on B\r\nB=2\r\n', 'A=1\n# on B\r\n'],
])('leaves blank lines as a person would, when B goes from %j', (text, expected) => {
  expect(edited(text, { B: undefined })).toBe(expected);
});

it('keeps the space before a comment, where an empty value is filled in', () => {
  expect(edited('TOKEN= # ask Ann\n', { TOKEN: 'x' })).toBe('TOKEN=x # ask Ann\n');
});

it('names the line that dotenv would skip, and no secret', () => {
  const { error } = envFile.safeParse(`${sample}TOKEN s3cret\n`);
  expect(error.line).toBe(9);
  expect(error.message).not.toContain('s3cret');
});

const from = (...items) => fc.constantFrom(...items);
const inside = joined(from(...'ab #=$é', '\\n', '\\', '\\"', '"', "'", '\n', '\r\n'), { maxLength: 4 });
const assignment = inRow(
  from('', '', ' ', 'export '),
  from('A', 'B', 'a.b', 'export'),
  from('=', '=', ' = ', ': '),
  fc.tuple(from('', '"', "'", '`'), inside).map(([quote, text]) => quote + text + quote),
  from('', '', ' ', ' # a "note"'),
);
const file = joined(inRow(fc.oneof(assignment, assignment, from('', '# A=1')), from('\n', '\r\n', '\r')), {
  maxLength: 4,
});

it('reads what dotenv reads, and writes what dotenv reads back', () => {
  const seen = { files: 0, read: 0, written: 0 };
  const property = fc.property(file, fc.oneof(inside, anyString), (text, given) => {
    seen.files++;
    const { success, data } = envFile.safeParse(text);
    if (!success) return;
    seen.read++;
    expect({ ...data.variables }).toEqual(dotenv.parse(text));
    let saved;
    try {
      saved = edited(text, { A: given, B: undefined });
    } catch (error) {
      if (error.code === 'UNWRITABLE') return;
      throw error;
    }
    seen.written++;
    expect(dotenv.parse(saved), JSON.stringify(saved)).toEqual({ ...data.variables, A: given, B: undefined });
  });
  check(property, 4000);
  expect(seen.read / seen.files).toBeGreaterThan(0.6);
  expect(seen.written / seen.read).toBeGreaterThan(0.95);
});
