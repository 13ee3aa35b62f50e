import { format, integer } from 'regexp-algebra/format';
import { expect, it } from 'vitest';
import { z } from 'zod';

const server = format`${{ host: /\w+/ }}:${{ port: integer() }}`;
const value = { host: 'a', port: 80 };

it('is a transform for zod, which passes a context too', () => {
  expect(z.string().transform(server.parse).parse('a:80')).toEqual(value);
});

it('is a codec for zod', () => {
  const shape = z.object({ host: z.string(), port: z.number() });
  const codec = z.codec(z.string(), shape, { decode: server.parse, encode: server.write });
  expect([codec.decode('a:80'), codec.encode(value)]).toEqual([value, 'a:80']);
});
