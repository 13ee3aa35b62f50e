import type { Rule } from 'eslint';
import { MULTILINE, UNICODE, type Flags } from '../../engine/flags.js';
import { ELSEWHERE } from '../../parse/escapes.js';
import { locationOf, marksIn, type Mark } from './templates.js';
import { Tag, Values } from './values.js';

/** The spellings that mean the same in every engine that has them. */
const SPELLINGS: Readonly<Record<string, string>> = {
  '\\A': '^',
  '\\z': '$',
  '\\R': String.raw`(?:\r\n|[\n-\r\x85\u2028\u2029])`,
};

export const noForeignSyntax: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: "Report another engine's syntax that JavaScript reads as plain characters" },
    hasSuggestions: true,
    schema: [],
    messages: {
      escape: 'JavaScript reads {{text}} as the letter {{letter}}. For the {{advice}}.',
      posix:
        'JavaScript has no POSIX classes, and reads {{text}} as its characters. Write \\p{…} or a range.',
      respell: 'Write {{spelling}}.',
    },
  },
  create(context) {
    const values = new Values(context);

    function check(mark: Mark, flags: Flags): void {
      const { text, range } = mark;
      const loc = locationOf(range, context);
      if (text.startsWith('[:')) context.report({ loc, messageId: 'posix', data: { text } });
      const letter = text.slice(1);
      // Under `u`, the tag refuses these itself.
      const advice = text.startsWith('\\') && !(flags & UNICODE) && ELSEWHERE[letter];
      if (!advice) return;
      const spelling = spellingOf(mark, flags);
      const fix = (fixer: Rule.RuleFixer): Rule.Fix => fixer.replaceTextRange(range, spelling ?? '');
      const suggest = spelling ? [{ messageId: 'respell', data: { spelling }, fix }] : [];
      context.report({ loc, messageId: 'escape', data: { text, letter, advice }, suggest });
    }

    return {
      TaggedTemplateExpression({ tag, quasi }) {
        const found = values.of(tag);
        if (found instanceof Tag)
          for (const mark of marksIn(quasi, found.flags, context)) check(mark, found.flags);
      },
    };
  },
};

/** Under `m`, the anchors would be those of a line. */
function spellingOf({ text, isInClass }: Mark, flags: Flags): string | undefined {
  return isInClass || (flags & MULTILINE && text !== '\\R') ? undefined : SPELLINGS[text];
}
