// Where things are in a template's text. This only guides the eye: the library is what reads it.

/** An escape, or a hole with its name and its closing brace. */
export const ESCAPE_OR_HOLE = /\\[^]|\$\{([^}\n]*)(\}?)/g;

const KINDS = {
  hole: /\$\{[^}\n]*\}?/,
  escape: /\\(?:[pPu]\{[\w=]*\}|k<\w*>|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\d+|[^])/u,
  class: /\[(?:\$\{[^}\n]*\}|\\[^]|[^\]\\])*\]?/,
  paren: /\((?:\?(?:<?[=!]|>|<[\p{ID_Continue}$]*>|[ims-]*:))?|[)|]/u,
  count: /[*+?]+|\{\d+(?:,\d*)?\}/,
  place: /[$^.]/,
  comment: /#.*/,
};

export interface Coloured {
  readonly from: number;
  readonly to: number;
  readonly kind: string;
}

export function syntaxOf(template: string, isVerbose: boolean): Coloured[] {
  const kinds = Object.entries(KINDS).filter(([kind]) => isVerbose || kind !== 'comment');
  const tokens = new RegExp(kinds.map(([, { source }]) => `(${source})`).join('|'), 'gu');
  return Array.from(template.matchAll(tokens), ({ 0: text, index, ...captures }) => ({
    from: index,
    to: index + text.length,
    kind: kinds.find((_, at) => captures[at + 1] !== undefined)?.[0] ?? '',
  }));
}
