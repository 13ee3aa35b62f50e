// A list is written by joining. In an edit, each item keeps its own text, and the separators stay where they are.

import { pathInList, type ListModel } from '../model.js';
import { foundIn, type Found } from '../read/spans.js';
import { pairByKey, pairItems } from './pairing.js';
import { Separators } from './separators.js';
import type { Writer } from './writer.js';

export function writeList(
  writer: Writer,
  model: ListModel,
  values: readonly unknown[],
  old?: Found,
): string | undefined {
  const { item, separator, min, max } = model;
  if (values.length < min) return writer.refuse(`Expected ${min} or more items`);
  if (values.length > max) return writer.refuse(`Expected no more than ${max} items`, [max]);
  const olds = old ? foundIn(old) : [];
  let sources: number[] = [];
  if (olds.length > 0)
    sources = model.isKeyed ? pairByKey({ olds, values }) : pairItems([{ olds, values }], writer);
  const texts: string[] = [];
  for (let at = 0; at < values.length; at++) {
    const text = writer.write(item, values[at], olds.length > 0 ? olds[sources[at] as number] : undefined);
    if (text === undefined)
      return writer.refuse({
        ...writer.refusal,
        path: pathInList(model, at, values[at], writer.refusal.path),
      });
    texts.push(text);
  }
  if (!separator) return texts.join('');
  if (old && olds.length > 1) {
    const group = old.span.groups.get(separator) as number;
    const gaps = olds.slice(1).map(({ row }) => row[group] as string);
    return new Separators(writer, model, separator, gaps).join(texts, sources);
  }
  const between = texts.length > 1 ? writer.write(separator, {}) : '';
  return between === undefined ? undefined : texts.join(between);
}
