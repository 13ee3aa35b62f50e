// SQL's LIKE: % is any text, _ is any one character, and a backslash makes the next character plain.

import { ComposableRegExp } from 'regexp-algebra';

export class Like extends ComposableRegExp {
  // Between them the tokens take every character, so no standard syntax is left.
  static tokens = [
    { match: /%+/, read: () => /.*/su },
    { match: /_/, read: () => /./su },
    { match: /\\(.)/su, read: ([, char]) => char },
    { match: /\\/, refuse: 'A LIKE pattern cannot end with a backslash.' },
    { match: /[^%_\\]+/, read: ([text]) => text },
  ];

  static escape(text) {
    return text.replace(/[%_\\]/g, '\\$&');
  }

  /** As `text LIKE pattern`, which is about the whole text. */
  matches(text) {
    return this.anchored().test(text);
  }
}
