import type { Rule } from 'eslint';
import { isObject } from '../../engine/objects.js';
import type { CompositionError } from '../../errors.js';
import { field } from '../../extras/parts/index.js';
import { readTemplate as readMiniTemplate } from '../../mini/read.js';
import type { Member } from '../../nodes/node.js';
import type { UnfilledMember } from '../../parse/tokens.js';
import { fillClass } from '../../tag/class-holes.js';
import { readTagOptions } from '../../tag/tag-flags.js';
import { readTokens } from '../../tag/template.js';
import { Values as HoleValues } from '../../tag/values.js';
import { chunksOf, placeOf } from './templates.js';
import { Tag, UNKNOWN, Values } from './values.js';
import { flagLetters } from '../../engine/flags.js';

/** The engine that runs the program may not be the one that lints it. */
const DEPEND_ON_THE_ENGINE = ['CASE_CONFLICT', 'ENGINE_LIMIT'];

export const validTemplate: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Report what `re` or `format` would throw, whatever is interpolated' },
    schema: [],
    messages: { invalid: '{{cause}}' },
  },
  create(context) {
    const values = new Values(context);
    const report = ({ message }: Error, place: Rule.ReportDescriptorLocation): void => {
      context.report({
        ...place,
        messageId: 'invalid',
        data: { cause: message.replace(/^re\(\): |\n[^]*/g, '') },
      });
    };
    return {
      CallExpression({ callee, arguments: [first, another] }) {
        const validator = first && values.of(callee) === field ? values.of(first) : UNKNOWN;
        const refusal = validator === UNKNOWN ? undefined : errorOf(() => field(validator as RegExp, /[^]/));
        if (first && refusal?.code === 'INVALID_ARGUMENT') report(refusal, { node: first });

        const flags = first && !another && values.of(callee) instanceof Tag ? values.of(first) : UNKNOWN;
        const isTemplate = isObject(flags) && 'raw' in flags;
        const error = flags === UNKNOWN || isTemplate ? undefined : errorOf(() => readTagOptions(flags));
        if (first && error) report(error, { node: first });
      },
      TaggedTemplateExpression({ tag, quasi }) {
        const found = values.of(tag);
        if (!(found instanceof Tag)) return;
        const chunks = chunksOf(quasi, context);
        const parts = quasi.expressions.map((each) => values.of(each));
        const error =
          errorOf(() => {
            check(found, chunks);
          }) ?? ambiguityIn(found, chunks, parts);
        if (error)
          report(error, error.position ? { loc: placeOf(quasi, error.position, context) } : { node: quasi });
      },
    };
  },
};

function errorOf(attempt: () => unknown): CompositionError | undefined {
  try {
    attempt();
    return undefined;
  } catch (thrown) {
    const error = thrown as Partial<CompositionError>;
    if (!error.code) throw thrown;
    return DEPEND_ON_THE_ENGINE.includes(error.code) ? undefined : (error as CompositionError);
  }
}

/** A name is ambiguous if the parts that the file shows make it so. A digit stands in for the others. */
function ambiguityIn(
  tag: Tag,
  chunks: readonly string[],
  parts: readonly unknown[],
): CompositionError | undefined {
  const error = errorOf(() =>
    tag.build(
      chunks,
      parts.map((part) => (part instanceof RegExp ? part : 1)),
    ),
  );
  return error?.code === 'AMBIGUOUS_GROUP' ? error : undefined;
}

/** Does all that the tag does before it needs a value. */
function check(tag: Tag, chunks: readonly string[]): void {
  if (chunks.length === 1) {
    tag.build(chunks, []);
    return;
  }
  const { cursor, tokens } = readTokens(chunks, tag.flags, [], true);
  for (const token of tokens)
    if (token.kind === 'classHole' && !hasHole(token.bracket)) fillClass(token, new HoleValues(cursor, []));
  if (tag.kind === 'mini') readMiniTemplate(chunks, flagLetters(tag.flags));
}

function hasHole(member: Member<UnfilledMember> | UnfilledMember): boolean {
  if (member.kind === 'bracket') return member.members.some(hasHole);
  if (member.kind === 'rangeHole') return typeof member.from !== 'number' || typeof member.to !== 'number';
  return member.kind === 'hole' || member.kind === 'propertyHole';
}
