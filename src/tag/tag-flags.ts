import { isOn, readOptions } from '../combinators/read-options.js';
import { flagLetters, parseFlags, type Flags } from '../engine/flags.js';
import type { TagOptions } from './dialect.js';

const LETTERS: Readonly<Record<keyof TagOptions, string>> = {
  global: 'g',
  ignoreCase: 'i',
  multiline: 'm',
  dotAll: 's',
  sticky: 'y',
  unicode: 'u',
  unicodeSets: 'v',
  hasIndices: 'd',
  verbose: 'x',
};

/** Reads flag letters or an options object. */
export function readTagOptions(options: unknown): Flags {
  if (typeof options === 'string') return parseFlags(options, 'dgimsuvxy');
  const given = readOptions(options, Object.keys(LETTERS));
  return readTagOptions(
    Object.entries(LETTERS)
      .map(([key, letter]) => (isOn(given, key) ? letter : ''))
      .join(''),
  );
}

export function asTagOptions(flags: Flags): Readonly<Record<keyof TagOptions, boolean>> {
  const entries = Object.entries(LETTERS).map(([key, letter]) => [key, flagLetters(flags).includes(letter)]);
  return Object.fromEntries(entries) as Record<keyof TagOptions, boolean>;
}
