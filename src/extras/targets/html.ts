import { UNICODE_SETS } from '../../engine/flags.js';
import type { Modern } from './target.js';

/** The browser puts the anchors around it. */
export const html: Modern = { title: 'An HTML pattern', mode: UNICODE_SETS };
