/**
 * A combining mark, as source. It leaves out U+0345, the Greek iota below: `i` takes that for the letter
 * iota, so with it no whole could have that flag.
 */
export const MARK = '[^\\P{M}\\u0345]';
