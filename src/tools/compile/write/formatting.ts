// A formatter may change how a generated file is laid out. That does not make it stale.

const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
/** Generated code divides nothing, so any other slash starts a literal. */
const LITERAL = /\/(?:\\.|\[(?:\\.|[^\\\]])*\]|[^\\/[\n])+\/\w*/;
const STRING = /"(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*'/;
/** Formatters add and drop the punctuation that this leaves out. */
const OTHER = /\d[\d.]*e\+\d+|[\w$]+|[^\s;,()|&]/;

const TOKEN = new RegExp([COMMENT, LITERAL, STRING, OTHER].map(({ source }) => source).join('|'), 'g');

/** The tokens of generated code, each in one spelling. */
export function meaningOf(code: string): string {
  const tokens = (code.match(TOKEN) ?? []).map(normalized);
  // A key may gain or lose its quotes.
  return tokens.map((token, at) => (tokens[at + 1] === ':' ? token.replace(/^"|"$/g, '') : token)).join('\n');
}

function normalized(token: string): string {
  if (/^\/[/*]/.test(token)) return token.replace(/\s+/g, ' ');
  if (!/^["']/.test(token)) return /^\d/.test(token) ? token.replace('+', '').replace('.', '\n.\n') : token;
  const text = token
    .slice(1, -1)
    .replace(/\\(.)/g, (escape, char: string) => (/["']/.test(char) ? char : escape));
  return `"${text}"`;
}
