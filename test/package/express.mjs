// Express finds a route's params by counting the groups in `source`.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import express from 'express';
import { re } from 'regexp-algebra';

const reply = (request, response) => response.json({ ...request.params });
const behind = re`^/x\w+(?<!_)-(?<n>\d+)$`;
const server = express()
  .get(re`^/(?<org>\w++)/(?<user>\w+)/(?<id>\d+)$`, reply)
  .get(re`^/(?>(?<word>\w+)-?)/(?<id>\d+)$`.toRegExp(), reply)
  .get(re`^/v\x28(?<n>\d+)\)$`, reply)
  .get(re`^/w\((?<n>\d+)\)$`, reply)
  .get(behind, (request, response) => response.json(behind.exec(request.path).groups))
  .listen(0, '127.0.0.1');
await once(server, 'listening');

const paramsOf = async (path) => (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).json();
try {
  assert.deepEqual(await paramsOf('/acme/ann/7'), { org: 'acme', user: 'ann', id: '7' });
  const { word, id } = await paramsOf('/tea-/7');
  assert.deepEqual([word, id], ['tea', '7']);
  assert.deepEqual(await paramsOf('/v(7)'), { n: '7' });
  assert.notDeepEqual(await paramsOf('/w(7)'), { n: '7' });
  assert.deepEqual(await paramsOf('/xa-7'), { n: '7' });
} finally {
  server.close().closeAllConnections();
}
