import { EXAMPLE, type State } from './state.js';

export const EXAMPLES: Readonly<Record<string, State>> = {
  Dates: EXAMPLE,
  'Flags and references': {
    template: '^${key}=(?<size>\\d+)(?<unit>${unit}) ${quoted}$',
    flags: 'gm',
    parts: [
      { name: 'key', kind: 'text', value: 'max.size', flags: '' },
      { name: 'unit', kind: 'regexp', value: 'kb|mb', flags: 'i' },
      { name: 'quoted', kind: 'regexp', value: `(['"]).*?\\1`, flags: '' },
    ],
    sample: `max.size=64KB 'soft'\nmax.size=2mb "hard"\nmax-size=64KB 'soft'\nMAX.SIZE=1kb "mixed'`,
    replacement: '$<size> $<unit>',
  },
  Links: {
    template: '\\[ (?<text> [^\\]]+ ) \\]\n\\( (?<url> ${scheme} :// [^\\s)]+ ) \\)',
    flags: 'gx',
    parts: [{ name: 'scheme', kind: 'list', value: 'http\nhttps', flags: '' }],
    sample: 'Read [the guide](https://example.com/guide), not [this](javascript:void).',
    replacement: '$<text> <$<url>>',
  },
  'An atomic group': {
    template: '^(?>\\w+,?)+$  # change the > to :, and the last line never ends',
    flags: 'gmx',
    parts: [],
    sample: `red,green,blue\n${'a'.repeat(50)}!`,
  },
};
