import { afterAll, expect, it } from 'vitest';
import { project, removeProjects } from '../support/project.js';

afterAll(removeProjects);

it.each([
  ['a lost flag', "concat(new RegExp(line, 'i'), 'x')"],
  ['another mode', 'concat(new RegExp(line), /x/u)'],
  ['a template', "ComposableRegExp.parse(line, 'i').concat('x')"],
])('keeps none of the text that a rule was cut from, after %s', (_, compose) => {
  const made = project({
    'main.js': `
      import { ComposableRegExp, concat } from 'regexp-algebra';
      function use(number) {
        const line = ('[a-fk-mp-rx-z' + number + ']\\n' + 'x'.repeat(2 ** 20)).split('\\n')[0];
        ${compose};
      }
      function used() {
        // The engine itself holds on to the last text that was searched, and for a while to compiled sources.
        for (let round = 0; round < 8; round++) gc(/a/.test('a') && undefined);
        return process.memoryUsage().heapUsed;
      }
      use(0);
      const before = used();
      for (let number = 1; number <= 200; number++) use(number);
      console.log(used() - before);`,
  });
  const { stdout, stderr } = made.run(['--expose-gc', 'main.js'], process.env.OLDEST_NODE);
  expect(stderr).toBe('');
  expect(Number(stdout)).toBeLessThan(1_000_000);
});
