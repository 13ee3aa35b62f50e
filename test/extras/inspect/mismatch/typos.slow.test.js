// Plants one typo in a text that a real pattern accepts. The place is useful if one edit there mends the text.

import { mismatch } from 'regexp-algebra/inspect';
import { expect, it } from 'vitest';
import { prismPatterns, uapPatterns, validatorPatterns } from '../../../support/corpora.js';
import { sampleTexts, seededRandom } from '../../../support/samples.js';
import { editsAt } from './oracle.js';

const ASCII = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));

const LOGS = [
  [
    /^(\S+) (\S+) (\S+) \[(.+)\] "(.+)" (\d{3}) (\d+)$/,
    '10.0.0.7 - ann [06/May/2031:10:00:01 +0200] "GET /a HTTP/1.1" 200 512',
  ],
  [
    /^(\w{3}) +(\d+) (\d\d:\d\d:\d\d) (\S+) (.+)\[(\d+)\]: (.+)$/,
    'May  6 10:00:01 web1 sshd[411]: session opened',
  ],
  [/^\[(.+)\] (INFO|WARN|ERROR): (.+) took (\d+)ms$/, '[2031-05-06 10:00] WARN: saving the cart took 120ms'],
  [/^(.+):(\d+):(\d+): (error|warning): (.+)$/, 'src/main.c:12:5: warning: unused variable'],
  [/^\s+at (.+) \((.+):(\d+):(\d+)\)$/, '    at Object.run (/app/lib/run.js:10:17)'],
  [
    /Failed password for (.+) from (\d+\.\d+\.\d+\.\d+) port (\d+)/,
    'sshd: Failed password for root from 10.0.0.7 port 5022 ssh2',
  ],
  [/^level=(\w+) msg="(.+)" duration=(\d+\.\d+)s$/, 'level=info msg="request is done" duration=0.25s'],
  [/^(.+) \| (\d{3}) \| (.+) \| (GET|POST) (.+)$/, '2031/05/06 10:00 | 200 | 1.2ms | POST /cart'],
];

const withSamples = (patterns, around) => (random) =>
  patterns()
    .map(({ source, flags }) => new RegExp(source, flags.replace(/[gy]/g, '')))
    .map((pattern) => [pattern, around(sampleTexts(pattern, 1, random)[0])])
    .filter(([pattern, text]) => text.length < 90 && pattern.test(text));

const KINDS = {
  'anchored validators': withSamples(
    () => validatorPatterns().filter(({ source }) => /^\^.*\$$/.test(source)),
    (text) => text,
  ),
  searches: withSamples(
    () =>
      [...prismPatterns(), ...uapPatterns()].filter(({ source }, at) => at % 3 === 0 && source[0] !== '^'),
    (text) => `some words ${text} and more`,
  ),
  'log lines with wildcards': () => Array(40).fill(LOGS).flat(),
};

it.each(Object.keys(KINDS))('names a useful place for %s', (kind) => {
  const random = seededRandom(1);
  let [asked, useful] = [0, 0];
  for (const [pattern, sample] of KINDS[kind](random)) {
    for (let round = 0; round < 4; round++) {
      const edits = editsAt(sample, random(sample.length), [ASCII[random(ASCII.length)]]);
      const [text] = edits[random(edits.length)];
      if (pattern.test(text)) continue;
      const { index } = mismatch(pattern, text);
      asked++;
      if (editsAt(text, index, [...ASCII, ...sample]).some(([edited]) => pattern.test(edited))) useful++;
      else if (process.env.LAW_REPORT)
        console.log(String(pattern).slice(0, 150), JSON.stringify([sample, text, index]));
    }
  }
  if (process.env.LAW_REPORT) console.log(kind, useful, 'of', asked);
  expect(asked).toBeGreaterThan(300);
  expect(useful / asked).toBeGreaterThanOrEqual(0.98);
});
