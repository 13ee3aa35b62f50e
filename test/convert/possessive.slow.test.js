// Express reads a route's groups by their order, so it would see a helper group.

import { re } from 'regexp-algebra';
import { expect, it } from 'vitest';
import { loadHost } from '../hosts/index.js';

const { default: express } = await loadHost('express');

function paramsIn(route, url) {
  return new Promise((resolve, reject) => {
    express.Router().get(route, ({ params }) => resolve({ ...params }))({ method: 'GET', url }, {}, reject);
  });
}

it('gives Express the right params', async () => {
  const route = re`^/(?<org>\w++)/(?<user>\w+)/(?<id>\d+)$`;
  expect(await paramsIn(route, '/a/b/1')).toEqual({ org: 'a', user: 'b', id: '1' });
});

it('gives Express the right names for a plain copy, where a helper remains', async () => {
  const route = re`^/(?<org>(?>\w+|-))/(?<id>\d+)$`;
  expect(await paramsIn(route.toRegExp(), '/a/1')).toMatchObject({ org: 'a', id: '1' });
});
