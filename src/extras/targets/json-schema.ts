import { UNICODE } from '../../engine/flags.js';
import type { Modern } from './target.js';

export const jsonSchema: Modern = { title: 'JSON Schema', mode: UNICODE };
