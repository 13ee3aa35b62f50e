// A format as the validator of two libraries that take a Standard Schema.

import assert from 'node:assert/strict';
import { sValidator } from '@hono/standard-validator';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { format, list, value } from 'regexp-algebra/format';

const server = format`${{ host: /[a-z.]+/ }}:${{ ports: list(value(/\d+/, Number), ',') }}`;
const expected = { host: 'a.net', ports: [80, 443] };

const app = new Hono().post('/', sValidator('json', server), (context) =>
  context.json(context.req.valid('json')),
);
const post = (body) =>
  app.request('/', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });

assert.deepEqual(await (await post('a.net:80,443')).json(), expected);
const refused = await post('a.net:80,x');
assert.equal(refused.status, 400);
assert.deepEqual((await refused.json()).error[0].path, ['ports', 1]);
assert.equal((await post({})).status, 400);

const trpc = initTRPC.create();
const caller = trpc
  .router({ echo: trpc.procedure.input(server).query(({ input }) => input) })
  .createCaller({});

assert.deepEqual(await caller.echo('a.net:80,443'), expected);
await assert.rejects(caller.echo('a.net:'), {
  code: 'BAD_REQUEST',
  message: /Expected a digit in "ports\[0\]"/,
});
