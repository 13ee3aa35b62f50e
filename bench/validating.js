// A field, against matching the run and then asking the validator in code.

import assert from 'node:assert/strict';
import { concat } from 'regexp-algebra';
import { field } from 'regexp-algebra/parts';
import { regexes } from 'zod';
import { race, report } from './race.js';

const JOBS = {
  'a user name': [/^(?!admin$)(?=.{3,8}$)[a-z]+$/, ['maria', 'admin', 'bartholomew']],
  'a password rule': [/^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,64}$/, ['correctHorse7', 'batterystaple']],
  "zod's host name": [regexes.hostname, ['mail.example.org', 'no_host.example']],
  'a search that needs the helper': [/(?<!-)\b\d+\b/, ['build-7.rc.12', 'build-7']],
};

export function validating() {
  const rows = Object.entries(JOBS).map(([title, [validator, values]]) => {
    const line = values.map((value) => `key=${value};\n`).join('');
    const [text, tenth] = [1e6, 1e5].map((length) => line.repeat(length / line.length));
    const ours = concat('=', field(validator, /[^;]/)).withFlags('g');
    const inCode = (all) => all.match(/=[^;]*/g).filter((run) => validator.test(run.slice(1)));
    assert.deepEqual(text.match(ours), inCode(text));
    const { time } = race({ code: () => () => inCode(text), time: () => () => text.match(ours) });
    const { growth } = race({ tenth: () => () => tenth.match(ours), growth: () => () => text.match(ours) });
    return [title, { 'against code': time, '1 MB, against a tenth': growth }];
  });
  report('A field', Object.keys(rows[0][1]), rows);
}
