// A date of birth such as `1 Jan 1943`, from 1943 to 2005, written twice.

import { alt, group, re } from 'regexp-algebra';

const day = alt(/[1-9]/, /[12]\d/, /3[01]/);
const month = alt('Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' '));
const year = alt(/194[3-9]/, /19[5-9]\d/, /200[0-5]/);

export const withMethods = day
  .group('day')
  .concat(' ', month.group('month'), ' ', group(year, 'year'))
  .anchored();

export const withTag = re('x')`
  ^ (?<day>   ${day}   ) [ ]   # 1 to 31
    (?<month> ${month} ) [ ]
    (?<year>  ${year}  ) $     # 1943 to 2005
`;
