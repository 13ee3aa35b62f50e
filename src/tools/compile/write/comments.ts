// What the input's text says that its values do not: doc comments, and types. No parser for TypeScript need be
// installed, so this goes by the usual ways to write an export. What it misses is only a comment.

import { readFileSync } from 'node:fs';

/** The doc comment of an export, or of a key somewhere in it. */
export type Comments = (exported: string, key?: string) => string | undefined;

const DOC = String.raw`\/\*\*(?:(?!\*\/)[^])*\*\/`;
const NAME = String.raw`[\p{IDC}$]+`;
/** A statement at the start of a line that gives a name a value, with the doc comment before it. */
const DECLARATION = String.raw`(?:(${DOC})\s*|^(?:[ \t]*(?=export))?)(?:(export\s+)?(?:const|let|var)\s+(${NAME})|(export)\s+(default)|(?:module\.)?(exports)(?:\.(${NAME}))?\s*=)`;

interface Declaration {
  readonly doc: string | undefined;
  readonly isExported: boolean;
  /** Up to the next declaration. */
  readonly text: string;
}

function declarationsIn(source: string): Map<string, Declaration> {
  const found = [...source.matchAll(new RegExp(DECLARATION, 'gmu'))];
  const declarations = new Map<string, Declaration>();
  for (const [at, { 0: start, 1: doc, index, ...groups }] of found.entries()) {
    const name = groups[3] ?? groups[5] ?? groups[7] ?? 'module.exports';
    const text = source.slice(index + start.length, found[at + 1]?.index);
    const isExported = Boolean(groups[2] ?? groups[4] ?? groups[6]);
    if (isExported || !declarations.has(name))
      declarations.set(name, { doc: doc ?? declarations.get(name)?.doc, isExported, text });
  }
  return declarations;
}

/** `files` are all that the input loaded, as it may pass on their exports. */
export function commentsIn(input: string, files: readonly string[]): Comments {
  const source = readFileSync(input, 'utf8');
  const own = declarationsIn(source);
  const others = files
    .filter((file) => file !== input)
    .map((file) => declarationsIn(readFileSync(file, 'utf8')));
  const lists = source.match(/\bexport\s*\{[^}]*\}/g)?.join() ?? '';
  const renamed = new Map(
    Array.from(lists.matchAll(new RegExp(`(${NAME})\\s+as\\s+(${NAME})`, 'gu')), ([, local, name]) => [
      name,
      local,
    ]),
  );
  return (exported, key) => {
    const name = renamed.get(exported) ?? exported;
    const [only, another] = others.map((each) => each.get(name)).filter((each) => each?.isExported);
    const declaration = own.get(name) ?? (another ? undefined : only);
    if (key !== undefined) return tidied(docOfKey(declaration?.text, key));
    return tidied(
      docOfKey(lists, name) ?? docOfKey(own.get('module.exports')?.text, name) ?? declaration?.doc,
    );
  };
}

/** Only if the key stands there once, so that no comment lands on its namesake. */
function docOfKey(text: string | undefined, key: string): string | undefined {
  if (!text?.includes('/**') || !/^\w+$/.test(key)) return undefined;
  const [only, another] = text.matchAll(
    new RegExp(String.raw`[{,]\s*(?:\/\/.*\s*)?(${DOC})?\s*["']?${key}["']?\s*(?=[:,}]|as\b)`, 'g'),
  );
  return another ? undefined : only?.[1];
}

function tidied(doc: string | undefined): string | undefined {
  return doc?.replace(/\r?\n[ \t]*(?=\*)/g, '\n ').replaceAll('\r', '');
}

export function typesExportedBy(input: string): string[] {
  const source = /ts$/.test(input) ? readFileSync(input, 'utf8') : '';
  const declared = source.match(/(?<=^\s*export\s+(?:declare\s+)?(?:type|interface)\s+)[\w$]+/gm) ?? [];
  const listed = Array.from(
    source.matchAll(/^\s*export\s+(type\s+)?\{([^}]*)\}/gm),
    ([, areTypes, list = '']) =>
      list
        .split(',')
        .flatMap((item) => (areTypes || /^\s*type\s/.test(item) ? (/[\w$]+(?=\s*$)/.exec(item) ?? []) : [])),
  );
  return [...declared, ...listed.flat()];
}
