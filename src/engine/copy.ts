type Class = new (pattern: RegExp, flags: string) => RegExp;

/** A copy that searches as `search` says. It keeps the class, as `exec` may know more than the source does. */
export function searchingCopy(regexp: RegExp, search: 'g' | 'y' | 'gy'): RegExp {
  const own = regexp.constructor as Class & { [Symbol.species]?: Class };
  const species = own[Symbol.species] ?? RegExp;
  const Copy = (species.prototype as RegExp).exec === regexp.exec || !own[Symbol.species] ? species : own;
  return Object.assign(new Copy(regexp, regexp.flags.replace(/[gy]/g, '') + search), regexp);
}
