// Combining marks, and the orders in which they mean the same.

/**
 * A combining mark, as source. It leaves out U+0345, the Greek iota below. Under `i` no pattern can tell that
 * from the letter iota, so here it is a letter with or without the flag.
 */
export const MARK = '[^\\P{M}\\u0345]';

/** The marks that Unicode sorts first and last. Every mark that is sorted at all swaps with one of them. */
const EXTREMES = ['\u0334', '\u0345'];

function swap(a: string, b: string): boolean {
  return a !== b && (a + b).normalize('NFD') === (b + a).normalize('NFD');
}

/** Whether a decomposed character is a mark that can change places with another, and leave the text the same. */
export function isMovable(char: string): boolean {
  return char >= '\u0300' && EXTREMES.some((mark) => swap(char, mark));
}

/** Movable marks by combining class. Only the order within a class counts. */
export function byClass(marks: readonly string[]): string[][] {
  const classes: string[][] = [];
  for (const mark of marks) {
    const own = classes.find(([first = '']) => !swap(first, mark));
    if (own) own.push(mark);
    else classes.push([mark]);
  }
  return classes;
}

/**
 * What is left of `marks` once a composed character has brought `taken`. Returns `undefined` if those cannot come
 * first.
 */
export function without(marks: readonly string[], taken: readonly string[]): readonly string[] | undefined {
  let rest = marks;
  for (const mark of taken) {
    const at = rest.findIndex((each) => !swap(each, mark));
    if (rest[at] !== mark) return undefined;
    rest = rest.toSpliced(at, 1);
  }
  return rest;
}
