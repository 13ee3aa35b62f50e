import type { ComposableRegExp } from 'regexp-algebra';

/** Such as "add the flag m", if a pattern that searches each line would do what is wanted. */
export function flagAdvice(
  pattern: ComposableRegExp,
  wouldDo: (changed: ComposableRegExp) => boolean,
): string | undefined {
  const missing = ['g', 'm'].filter((flag) => !pattern.flags.includes(flag));
  const steps = [];
  if (missing.length > 0)
    steps.push(`add the ${missing.length > 1 ? 'flags' : 'flag'} ${missing.join(' and ')}`);
  if (pattern.sticky) steps.push('remove the flag y');
  return steps.length > 0 && wouldDo(pattern.withoutFlags('y').withFlags('gm'))
    ? steps.join(', and ')
    : undefined;
}
