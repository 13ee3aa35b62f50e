import { typeError } from '../../errors.js';
import { hasOwnExec } from '../../match/matcher.js';

/** For a call that promises what a part's own `exec` gives, but works on the part's tree. */
export function checkOwnExec(part: unknown, title: string): void {
  if (!hasOwnExec(part)) return;
  throw typeError(
    'OPAQUE_REGEXP',
    `${title} has an exec of its own, which this call cannot obey. To go by its pattern alone, pass ComposableRegExp.from(it).`,
  );
}
