// Writing and editing, against parsing the same text.

import assert from 'node:assert/strict';
import { format, integer, list, quoted, value } from 'regexp-algebra/format';
import { dsn, DSNS, line, LINES } from './formats.js';
import { race, report } from './race.js';

const two = integer({ min: 0, width: 2 });
const time = value(
  format`${{ h: two }}:${{ m: two }}:${{ s: two }},${{ ms: integer({ min: 0, width: 3 }) }}`,
  ({ h, m, s, ms }) => ((h * 60 + m) * 60 + s) * 1000 + ms,
  (all) => ({
    h: Math.floor(all / 3_600_000),
    m: Math.floor(all / 60_000) % 60,
    s: Math.floor(all / 1000) % 60,
    ms: all % 1000,
  }),
);
const times = format`${{ start: time }} --> ${{ end: time }}`;
const cue = format`${{ number: integer({ min: 0 }) }}\r?\n${{ times }}\r?\n${{ lines: list(/.+/, /\r?\n/) }}`;
const subtitles = list(cue, /\r?\n\r?\n/);
const SUBTITLES = subtitles.write(
  Array.from({ length: 1300 }, (_, at) => ({
    number: at + 1,
    times: { start: 4000 * at, end: 4000 * at + 2500 },
    lines: ['What is said first,', 'and the reply.'],
  })),
);

const each = (inputs, work) => () => () => inputs.forEach((input) => work(input));

function writing(made, texts) {
  return race({ parse: each(texts, made.parse), cost: each(texts.map(made.parse), made.write) });
}

function shiftByHand(text) {
  const padded = (number, width = 2) => String(Math.floor(number)).padStart(width, '0');
  const shifted = (h, m, s, ms) => {
    const all = ((Number(h) * 60 + Number(m)) * 60 + Number(s)) * 1000 + Number(ms) + 1500;
    return `${padded(all / 3_600_000)}:${padded((all / 60_000) % 60)}:${padded((all / 1000) % 60)},${padded(all % 1000, 3)}`;
  };
  return text.replace(
    /(\d\d):(\d\d):(\d\d),(\d{3}) --> (\d\d):(\d\d):(\d\d),(\d{3})/g,
    (_, ...parts) => `${shifted(...parts)} --> ${shifted(...parts.slice(4))}`,
  );
}

function shifting() {
  const shift = (text) => times.replace(text, ({ start, end }) => ({ start: start + 1500, end: end + 1500 }));
  assert.equal(shift(SUBTITLES), shiftByHand(SUBTITLES));
  return race({ hand: each([SUBTITLES], shiftByHand), cost: each([SUBTITLES], shift) });
}

function updating(change) {
  const file = list(format`${{ key: /\w+/ }} *= *${{ n: integer() }}(?: *#.*)?`, /\r?\n/);
  const text = Array.from({ length: 50_000 }, (_, at) => `key${at} = ${at} # a note`).join('\n');
  const entries = file.parse(text);
  change(entries);
  return race({ parse: each([text], file.parse), cost: each([text], (old) => file.update(old, entries)) }, 7);
}

function readyMade() {
  const lineOf = (number, text) =>
    format`${{ host: /\S+/ }} ${{ request: text }} ${{ status: number }} ${{ bytes: number }}`;
  const unquoted = (text) =>
    text.includes('\\') ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text.slice(1, -1);
  const byValue = lineOf(value(/\d+/, Number), value(/"[^"\\]*(?:\\.[^"\\]*)*"/, unquoted));
  const texts = LINES.map((_, at) => `10.0.0.${at % 250} "GET /shop/${at} HTTP/1.1" 200 ${at}`);
  return race({
    value: each(texts, byValue.parse),
    cost: each(texts, lineOf(integer({ min: 0 }), quoted()).parse),
  });
}

function failing(made, texts, broken) {
  const errorOf = (text) => made.safeParse(text).error;
  return race({ parse: each(texts, made.parse), cost: each(texts.map(broken), errorOf) }, 7);
}

export function editing() {
  const words = [Array(200_000).fill('word').join()];
  const oneOfEach = (entries) => {
    entries[100].n = 0;
    entries.splice(20_000, 1);
    entries.push({ key: 'last', n: 1 });
  };
  report(
    'Formats',
    ['cost'],
    [
      ['write a flat line, against parse', writing(line, LINES)],
      ['write a nested one', writing(dsn, DSNS)],
      ['write 1,300 subtitles', writing(subtitles, [SUBTITLES])],
      ['shift their times by replace, against by hand', shifting()],
      ['update 3 of 50,000 lines, against parse', updating(oneOfEach)],
      [
        'update every hundredth',
        updating((entries) => entries.forEach((entry, at) => at % 100 || entry.n++)),
      ],
      ['update all of them', updating((entries) => entries.forEach((entry) => entry.n++))],
      ['parse with integer and quoted, against value', readyMade()],
      [
        'the error for a typo in a line, against parse',
        failing(line, LINES.slice(0, 2000), (text) => text.replace('ms', 'mx')),
      ],
      ['the error for 1 MB with a bad end', failing(list(/\w+/, ','), words, (text) => `${text}!`)],
    ],
  );
}
