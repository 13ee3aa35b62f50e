// RegExps that are not the running realm's own, and whether their source says what they match.

import { engineError, typeError } from '../errors.js';

export function isNative(regexp: object): boolean {
  return Object.getPrototypeOf(regexp) === RegExp.prototype && !overridesMatching(regexp);
}

export function overridesMatching(object: object): boolean {
  return Object.hasOwn(object, 'exec') || Object.hasOwn(object, 'source');
}

/** Another realm's RegExp is not, nor a subclass that matches as RegExp does, nor a mere description. */
export function isOpaque(regexp: object): boolean {
  const chain: object[] = [];
  for (let link: object | null = regexp; link; link = Object.getPrototypeOf(link) as object | null)
    chain.push(link);
  // The last two links of a real one are its realm's RegExp.prototype and Object.prototype.
  return engineSource(regexp) === undefined ? 'exec' in regexp : chain.slice(0, -2).some(overridesMatching);
}

/** The source that the engine matches by, whatever a subclass says. Only a real RegExp has one. */
export function engineSource(regexp: object): string | undefined {
  try {
    return Reflect.get(RegExp.prototype, 'source', regexp);
  } catch {
    return undefined;
  }
}

export function checkForeign(regexp: object, source: string, flags: string, where: () => string): void {
  if (isOpaque(regexp)) {
    throw typeError(
      'OPAQUE_REGEXP',
      `The RegExp in ${where()} overrides exec or source, so what it matches cannot be seen. Give it a toRegExp() method.`,
    );
  }
  try {
    new RegExp(source, flags);
  } catch (error) {
    throw engineError('INVALID_SYNTAX', error);
  }
}
