import { expect, it } from 'vitest';
import { loadHost } from '../../hosts/index.js';
import { rewritten } from '../../support/lint.js';

const { default: svelte } = await loadHost('svelte-eslint-parser');

const IMPORT = `import { re } from 'regexp-algebra';\n`;

it('puts the import inside the script of a Svelte file', () => {
  const inSvelte = (code) =>
    rewritten(code.replace('@', 'new RegExp(escapeRegExp(a))'), { languageOptions: { parser: svelte } });
  expect(inSvelte('<p></p>\n<script>\nlet b = @;\n</script>')).toBe(
    `<p></p>\n<script>\n${IMPORT}let b = re\`\${a}\`;\n</script>`,
  );
  expect(inSvelte('<script>let a;</script>{ @ }')).toBe(`<script>${IMPORT}let a;</script>{ re\`\${a}\` }`);
  expect(inSvelte('<p>{ @ }</p>')).toBeUndefined();
});
