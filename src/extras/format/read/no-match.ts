import { CompositionError, isStackOverflow } from '../../../errors.js';
import type { Piece } from '../../../nodes/piece.js';
import { capturesUpTo, type OpenGroup } from '../../analysis/failures.js';
import { furthestFailure, type Place } from '../../analysis/furthest-failure.js';
import { reportOn } from '../../inspect/mismatch/report.js';
import { spellPath } from '../errors.js';
import { stepsTo, type Path } from '../model.js';
import type { FormatError } from '../types.js';
import { labelsIn } from './exact.js';

/** For a text that the piece does not match. */
export function noMatch(piece: Piece, text: string): FormatError {
  const place = placeIn(piece, text);
  const path = pathTo(place.groups, piece);
  const names = path.filter((step) => typeof step === 'string');
  const { message, ...report } = reportOn(text, place, names, spellPath(path));
  const reason = place.misses.length > 0 ? message : 'The text does not match. It is too long to say where.';
  return Object.assign(new CompositionError('NO_MATCH', reason), report, { path });
}

function placeIn(piece: Piece, text: string): Place {
  const nowhere = { index: 0, groups: [], misses: [], barred: [] };
  try {
    return furthestFailure(piece, text) ?? nowhere;
  } catch (error) {
    // The verdict stands, even if the search for the place runs into a limit.
    if (error instanceof CompositionError || isStackOverflow(error)) return nowhere;
    throw error;
  }
}

function pathTo(groups: readonly OpenGroup[], { node }: Piece): Path {
  const labels = labelsIn(node);
  const fields = groups.filter(({ number }) => labels[number]);
  return fields.flatMap(({ number, previous }, depth) => {
    const label = labels[number];
    // The named groups of one pattern may nest, although their fields do not.
    if (!label || (!label.codec.slots && depth < fields.length - 1)) return [];
    const earlier = capturesUpTo(previous).filter((capture) => labels[capture.number]?.slot === label.slot);
    return stepsTo(label.slot, earlier.length);
  });
}
