// As a new user has it: the published files, the real command, and three lines of settings.

import { afterAll, expect, it } from 'vitest';
import { project, removeProjects } from '../../support/project.js';

afterAll(removeProjects);

it.each(['eslint', 'eslint:eslint9'])('reports through the command of %s', (eslint) => {
  const { run } = project(
    {
      'eslint.config.js': `import regexpAlgebra from 'regexp-algebra/eslint';\n\nexport default [regexpAlgebra.configs.recommended];`,
      'app.js':
        "\ufeffimport { re } from 'regexp-algebra';\r\nre`😀(a`;\r\nre`(?<n>a)`.exec('').groups.m;\r\nprocess.exit(0);",
    },
    [eslint],
  );
  const { status, stdout } = run(['node_modules/eslint/bin/eslint.js', '--format=json', 'app.js']);
  expect(JSON.parse(stdout)[0].messages).toMatchObject([
    { ruleId: 'regexp-algebra/valid-template', line: 2, column: 6 },
    { ruleId: 'regexp-algebra/known-groups', line: 3, column: 29 },
  ]);
  expect(status).toBe(1);
});
