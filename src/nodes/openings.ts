import type { GroupKind } from './ast.js';

export const OPENINGS: Readonly<Record<GroupKind, string>> = {
  capture: '(',
  plain: '(?:',
  atomic: '(?>',
  ahead: '(?=',
  notAhead: '(?!',
  behind: '(?<=',
  notBehind: '(?<!',
};

export const GROUP_KINDS = /* @__PURE__ */ Object.keys(OPENINGS) as GroupKind[];
