import type { Flags } from '../engine/flags.js';
import { isObject } from '../engine/objects.js';
import { invalidArgument } from '../errors.js';
import { construct, type Constructor } from '../match/construct.js';
import type { DialectToken } from '../tag/dialect.js';
import { readTagOptions } from '../tag/tag-flags.js';
import { readTemplate, type Template } from '../tag/template.js';
import { publicCall } from './public-call.js';

type Dialect = Constructor<RegExp> & { readonly tokens: readonly DialectToken[] };
type UntypedTag = (first: unknown, ...values: unknown[]) => RegExp | UntypedTag;

const tagsByDialect = new WeakMap<Dialect, UntypedTag[]>();

/** One tag for each dialect and set of flags, so that `re('i')` in a loop finds its templates read. */
export function tagOf(dialect: Dialect, flags: Flags = 0): UntypedTag {
  const tags = tagsByDialect.get(dialect) ?? [];
  if (tags.length === 0) tagsByDialect.set(dialect, tags);
  return (tags[flags] ??= createTag(dialect, flags));
}

function createTag(dialect: Dialect, flags: Flags): UntypedTag {
  const templates = new WeakMap<object, { template: Template; holes: number }>();
  function tag(first: unknown, values: unknown[]): RegExp | UntypedTag {
    const raw = rawOf(first);
    if (raw === undefined) {
      if (values.length > 0) throw invalidArgument('a template, or flags alone', first);
      return tagOf(dialect, flags | readTagOptions(first));
    }
    let read = templates.get(raw as object);
    if (!read) {
      checkChunks(raw);
      read = { template: readTemplate(raw, flags, dialect.tokens, true), holes: raw.length - 1 };
      // A literal's text is frozen. Any other could change before the next call.
      if (Object.isFrozen(raw)) templates.set(raw, read);
    }
    checkHoles(read.holes, values);
    return construct(dialect, read.template(values));
  }
  return (first, ...values) => publicCall('re', [], 0, () => tag(first, values));
}

/** The raw text, if a tag's first argument is a template. */
export function rawOf(first: unknown): unknown {
  return isObject(first) && 'raw' in first ? first.raw : undefined;
}

export function checkChunks(raw: unknown): asserts raw is string[] {
  if (!Array.isArray(raw) || raw.length === 0 || Array.from(raw).some((chunk) => typeof chunk !== 'string'))
    throw invalidArgument('a list of strings as raw', raw);
}

export function checkHoles(holes: number, { length }: readonly unknown[]): void {
  if (length !== holes) throw invalidArgument(`${holes} values to interpolate`, length);
}
