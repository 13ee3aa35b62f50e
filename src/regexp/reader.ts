import { toPiece } from '../combinators/compose.js';
import type { Part } from '../combinators/part.js';
import { readRecord } from '../combinators/read-options.js';
import { searchingCopy } from '../engine/copy.js';
import { GLOBAL, STICKY, type Flags } from '../engine/flags.js';
import { isObject } from '../engine/objects.js';
import { compositionError, describe, invalidArgument } from '../errors.js';
import { eachMatch, firstMatch, replaceEach } from '../match/each-match.js';
import type { Match } from '../match/match-type.js';
import { hasOwnExec, matchesItself } from '../match/matcher.js';
import { quickPattern } from '../match/quick-pattern.js';
import { group, isCapture } from '../nodes/branches.js';
import { namesIn, type Names } from '../nodes/names.js';
import type { Piece } from '../nodes/piece.js';
import { checkClosed } from '../nodes/references.js';
import { sureGroups } from '../nodes/sure-groups.js';
import { HIDDEN_GROUP, NAMED_GROUP } from '../nodes/traits.js';
import { rewrite } from '../nodes/traverse.js';
import { argument } from './calls.js';
import { publicCall, textArgument } from './public-call.js';

/** What {@link reader} makes. It has no state, and its functions can be passed around by themselves. */
export interface Reader<Fields> {
  /** The fields of the first match, or `null`. */
  readonly read: (text: string) => Fields | null;
  /** The fields of each match. */
  readonly readAll: (text: string) => Generator<Fields, undefined>;
  /** The text with each match replaced. `match` is what `exec` gives, and `$` means nothing in the result. */
  readonly replace: (text: string, replacer: (fields: Fields, match: Match) => string) => string;
}

type Convert = (text: string) => unknown;

/** A field, and the name or the number under which a match has its text. */
interface Field {
  readonly name: string;
  readonly key: string | number;
  readonly convert: Convert;
}

interface Search {
  readonly pattern: RegExp;
  readonly fieldsOf: (match: RegExpExecArray) => unknown;
}

/**
 * Reads a part's named groups as typed fields. The names are checked now, and the type is closed.
 *
 * @typeParam Given - The type of `fields`, which the type of the results is made from.
 * @param fields - For each name, a function from the group's text to the field's value. The key ends in `?`
 * if the group may be unmatched. Then the value is `undefined`.
 * @example
 * ```js
 * const time = reader(/(?<hour>\d\d)(?::(?<minute>\d\d))?/, { hour: Number, 'minute?': Number });
 * time.read('at 09'); // => { hour: 9, minute: undefined }
 * reader(/(?<hour>\d\d)?/, { hour: Number }); // throws OPTIONAL_GROUP
 * ```
 */
export function reader<Given extends { readonly [Key in keyof Given]: (text: string) => unknown }>(
  part: Part,
  fields: Given & Readonly<Record<string, (text: string) => unknown>>,
): Reader<{
  -readonly [Key in keyof Given as Key extends `${infer Name}?` ? Name : Key]:
    ReturnType<Given[Key]> | (Key extends `${string}?` ? undefined : never);
}>;
export function reader(part: Part, fields: unknown): Reader<unknown> {
  return publicCall('reader', arguments, 2, () => readerOf(part, fields));
}

function readerOf(part: Part, fields: unknown): Reader<unknown> {
  const piece = toPiece(argument(part, 'reader'));
  checkClosed(piece.node);
  const converters = convertersOf(fields, piece);
  const search = GLOBAL | (piece.flags & STICKY);
  const ownCopy = matchesItself(part) ? searchingCopy(part, search & STICKY ? 'gy' : 'g') : undefined;
  const findAll = ownCopy && !hasOwnExec(part) ? byMatchAll : eachMatch;
  const named = byName(ownCopy ?? quickPattern(piece, search), converters);
  const numbered = ownCopy ? undefined : byNumber(piece, search, converters);
  const { pattern, fieldsOf } = numbered ?? named;

  return {
    read() {
      const match = firstMatch(pattern, textArgument('read', arguments));
      return match && fieldsOf(match);
    },
    readAll() {
      return findAll(pattern, textArgument('readAll', arguments), fieldsOf);
    },
    replace(text, replacer) {
      textArgument('replace', arguments, 2);
      if (typeof replacer !== 'function')
        throw invalidArgument('a function as argument 2 of replace()', replacer);
      const matches = findAll(named.pattern, text, (match) => match);
      return replaceEach(text, matches, (match) => checkReplacement(replacer(named.fieldsOf(match), match)));
    },
  };
}

/** A `LinearRegExp` is linear for all matches together only if one call finds them. */
function* byMatchAll<Item>(
  pattern: RegExp,
  text: string,
  change: (match: RegExpExecArray) => Item,
): Generator<Item, undefined> {
  pattern.lastIndex = 0;
  for (const match of text.matchAll(pattern)) yield change(match);
}

function byName(pattern: RegExp, converters: ReadonlyMap<string, Convert>): Search {
  const read = fieldReader(Array.from(converters, ([name, convert]) => ({ name, key: name, convert })));
  return { pattern, fieldsOf: (match) => read(match.groups ?? {}) };
}

/** An engine takes long to make `groups`. So the names are left out, if each is one group under its own number. */
function byNumber(piece: Piece, search: Flags, converters: ReadonlyMap<string, Convert>): Search | undefined {
  if (piece.node.traits & HIDDEN_GROUP) return undefined;
  const names = namesIn(piece.node);
  const fields: Field[] = [];
  for (const [name, convert] of converters) {
    const [key, ...others] = names.get(name) ?? [];
    if (key === undefined || others.length > 0) return undefined;
    fields.push({ name, key, convert });
  }
  const node = rewrite(piece.node, NAMED_GROUP, (each) =>
    isCapture(each) && each.name !== undefined ? group(each.body, 'capture') : each,
  );
  return { pattern: quickPattern({ ...piece, node }, search), fieldsOf: fieldReader(fields) };
}

function fieldReader(fields: readonly Field[]): (captures: object) => unknown {
  // A copy is quicker to make than a new object, and in it `__proto__` is a key like any other.
  const blank: Record<string, unknown> = Object.fromEntries(fields.map(({ name }) => [name, undefined]));
  return (captures) => {
    const values = { ...blank };
    for (const { name, key, convert } of fields) {
      const text = (captures as Record<string, string | undefined>)[key];
      if (text !== undefined) values[name] = convert(text);
    }
    return values;
  };
}

/** An object that has no text of its own would be written as `[object Object]`. */
function checkReplacement(result: string): string {
  const value: unknown = result;
  if (isObject(value) && (!('toString' in value) || ''.concat(result).startsWith('[object ')))
    throw invalidArgument('a string from the function of replace()', result);
  return result;
}

function convertersOf(given: unknown, piece: Piece): Map<string, Convert> {
  const fields = readRecord(given, 'an object with a function for each field');
  const [known, sure] = [namesIn(piece.node), sureGroups(piece.node)];
  const converters = new Map<string, Convert>();
  for (const [key, convert] of Object.entries(fields)) {
    const name = key.replace(/\?$/, '');
    if (typeof convert !== 'function')
      throw invalidArgument(`a function for the field ${describe(key)}`, convert);
    if (converters.has(name)) throw invalidArgument('one key for each group', key);
    checkKnown(name, known);
    if (key === name && !sure.has(name)) {
      throw compositionError(
        'OPTIONAL_GROUP',
        `The group ${describe(name)} may be unmatched. Write its key as ${describe(`${name}?`)}.`,
      );
    }
    converters.set(name, convert as Convert);
  }
  return converters;
}

export function checkKnown(name: string, known: Names): void {
  if (known.has(name)) return;
  const listed = [...known.keys()].slice(0, 20).join(', ') || 'none';
  throw compositionError('UNKNOWN_GROUP', `No group is named ${describe(name)}. The names are: ${listed}.`);
}
