import { transformSync } from 'esbuild';
import { ComposableRegExp, concat } from 'regexp-algebra';
import ts from 'typescript';
import { afterAll, describe, expect, it } from 'vitest';
import { loadHost, pathOf } from '../hosts/index.js';
import { project, removeProjects } from '../support/project.js';

const { default: babel } = await loadHost('@babel/core');

function throughBabel(literal, minify) {
  const plugins = [pathOf('@babel/plugin-transform-named-capturing-groups-regex')];
  const { code } = babel.transformSync(`result.value = ${literal};`, { plugins, sourceType: 'script' });
  const result = {};
  new Function('result', transformSync(code, { minify, format: 'iife' }).code)(result);
  return result.value;
}

describe.each([false, true])('a literal that Babel has wrapped, minified: %s', (minify) => {
  it('is a part with its names and references', () => {
    const part = throughBabel(String.raw`/(x)?(?<q>['"])(?<text>.*?)\k<q>/g`, minify);
    expect(part.source).not.toContain('<q>');
    expect(concat(/(-)/, part)).toBePattern(/(-)(x)?(?<q>['"])(?<text>.*?)\3/);
    expect(part.exec('"a"').groups.text).toBe('a');
  });

  it('keeps its names in the constructor too', () => {
    const literal = throughBabel(String.raw`/(?<q>['"])a\k<q>/g`, minify);
    expect(new ComposableRegExp(literal)).toBePattern(ComposableRegExp.from(literal));
    expect(new ComposableRegExp(literal, 'i').exec('"A"').groups.q).toBe('"');
  });

  it('keeps a name that alternatives share', () => {
    const { constructor } = throughBabel('/(?<n>a)/', minify);
    const whole = concat(new constructor(/(a)|(b)|(c)/, undefined, { n: [1, 3] }), '!');
    expect([...'abc'].map((char) => whole.exec(`${char}!`).groups.n)).toEqual(['a', undefined, 'c']);
  });
});

const swc = await loadHost('@swc/core');
const withPreset = (options) => (code) =>
  babel.transformSync(code, { presets: [[pathOf('@babel/preset-env'), options]], sourceType: 'script' }).code;
const TRANSPILERS = {
  Babel: withPreset({}),
  "Babel's loose mode": withPreset({ loose: true }),
  SWC: (code) => swc.transformSync(code, { isModule: false }).code,
  'SWC for old browsers': (code) =>
    swc.transformSync(code, { isModule: false, env: { targets: 'ie 11' } }).code,
};

function run(code) {
  const exports = {};
  new Function('exports', code)(exports);
  return exports.value;
}

describe.each(Object.entries(TRANSPILERS))('after %s', (_, transpile) => {
  it('a literal with names is a part', () => {
    const part = run(transpile(String.raw`exports.value = /(?<n>\d)/;`));
    expect(concat('x', part).exec('x1').groups.n).toBe('1');
  });

  it('a compiled pattern gives the same results', () => {
    const pattern = run(transpile(compiledModule()));
    expect(Array.from('1px #a'.matchAll(pattern), ({ groups }) => groups.n)).toEqual(['1', 'a']);
    expect('1px #a'.replace(pattern, '<$<n>>')).toBe('<1> <a>');
    expect('1px #a'.replace(pattern, (...args) => args.at(-1).n)).toBe('1 a');
    expect('x#ay'.split(pattern)).toEqual(['x', undefined, 'a', 'y']);
  });
});

function compiledModule() {
  const source = String.raw`import { alt } from 'regexp-algebra';
    export const value = alt(/(?<n>\d+)px/g, /#(?<n>[a-f]+)/);`;
  const { compile, read } = project({ 'in.js': source });
  compile('in.js', 'out.cjs');
  return read('out.cjs');
}

afterAll(removeProjects);

it("throws where TypeScript's es5 has lost the subclass", () => {
  const compilerOptions = { target: 'es5', ignoreDeprecations: '6.0' };
  const { outputText } = ts.transpileModule(compiledModule(), { compilerOptions });
  expect(() => run(outputText)).toThrow('es2015 or later');
});

it('works on an engine without toSorted or compile', () => {
  const code = `delete Array.prototype.toSorted;
    delete RegExp.prototype.compile;
    const { charClass, oneOf, re } = await import('regexp-algebra');
    const result = re\`\${charClass('ba')}\${oneOf('c', 'cd')}\${/x/i}\`.test('acdX')`;
  expect(project().evaluate(code)).toBe(true);
});

it('still refuses a subclass that only has the same methods', () => {
  class Lookalike extends RegExp {
    exec(text) {
      return super.exec(text.toLowerCase());
    }
    [Symbol.replace]() {
      return '';
    }
  }
  expect(() => concat(new Lookalike('a'))).toThrowCode('OPAQUE_REGEXP');
});
