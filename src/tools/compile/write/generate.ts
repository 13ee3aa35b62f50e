// The text of a compiled module, and of its declarations.

import type { Loaded } from '../load/load.js';
import { accessCode, documented, isPlainName, stringCode } from './code.js';
import type { Comments } from './comments.js';
import { Constants, type Constant } from './constants.js';
import { isPlainObject } from './data.js';
import { mapperCode, PATTERN_TYPE } from './pattern.js';

export type Format = 'module' | 'commonjs' | 'typescript';

export interface Generated {
  readonly code: string;
  readonly declarations: string;
}

export function generate(loaded: Loaded, format: Format, comments: Comments): Generated {
  const isOneValue = loaded.isCommonJs && format === 'commonjs' && !isPlainObject(loaded.exports);
  const { list, hasPatterns, hasMapped } = new Constants(exportsOf(loaded, format), comments);
  const [mapper, patternType] = [hasMapped ? [mapperCode()] : [], hasPatterns ? [PATTERN_TYPE] : []];
  const declare = (constant: Constant): string => {
    const declaration = `declare const ${constant.name}: ${constant.type};`;
    return documented(constant.comment, isOneValue ? declaration : exporting(constant, declaration));
  };
  // Without `export {}`, a declaration file exports all that it declares.
  const ending = isOneValue ? `export = ${list.at(-1)?.name ?? ''};` : 'export {};';
  const declarations = paragraphs([...patternType, ...list.map(declare), ending]);

  const define = ({ name, value, type }: Constant): string =>
    `const ${name} = ${value}${format === 'typescript' ? ` as ${type}` : ''};`;
  if (format === 'commonjs') {
    const marker = loaded.isCommonJs
      ? []
      : ['Object.defineProperty(exports, "__esModule", { value: true });'];
    const body = list.map((constant) =>
      documented(constant.comment, define(constant) + assignment(constant, isOneValue)),
    );
    return { code: paragraphs(['"use strict";', ...marker, ...mapper, ...body]), declarations };
  }
  const body =
    list.length > 0
      ? list.map((constant) => documented(constant.comment, exporting(constant, define(constant))))
      : [ending];
  const types =
    format === 'typescript'
      ? ['/* eslint-disable */\n// @ts-nocheck: tsc refuses some literals that are valid.', ...patternType]
      : [];
  return { code: paragraphs([...types, ...mapper, ...body]), declarations };
}

/** As Node shows a CommonJS module to an ES one, its `module.exports` is also the default. */
function exportsOf({ exports, isCommonJs }: Loaded, format: Format): Map<string, unknown> {
  const hasNames = !isCommonJs || isPlainObject(exports);
  const named = new Map<string, unknown>(hasNames ? Object.entries(exports as object) : []);
  return isCommonJs && (format !== 'commonjs' || !hasNames) ? named.set('default', exports) : named;
}

function exporting({ name, exported }: Constant, statement: string): string {
  if (exported === undefined) return statement;
  if (exported === name) return `export ${statement}`;
  return `${statement}\nexport { ${name} as ${isPlainName(exported) ? exported : stringCode(exported)} };`;
}

function assignment({ name, exported }: Constant, isOneValue: boolean): string {
  if (exported === undefined) return '';
  if (exported === '__proto__')
    return `\nObject.defineProperty(exports, "__proto__", { value: ${name}, enumerable: true });`;
  return `\n${isOneValue ? 'module.exports' : `exports${accessCode(exported)}`} = ${name};`;
}

function paragraphs(blocks: readonly string[]): string {
  return `${blocks.join('\n\n')}\n`;
}
