import { transformSync } from 'esbuild';
import { ComposableRegExp, concat } from 'regexp-algebra';
import { describe, expect, it } from 'vitest';
import { loadHost, pathOf } from '../hosts/index.js';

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
