// Long chains and lists must not reach the compiler's depth limit.

import { concat, group } from 'regexp-algebra';
import { expectTypeOf } from 'vitest';

const namedChain = concat('a')
  .concat(group('x', 'g1'))
  .group('g2')
  .concat(group('x', 'g3'))
  .group('g4')
  .concat(group('x', 'g5'))
  .group('g6')
  .concat(group('x', 'g7'))
  .group('g8')
  .concat(group('x', 'g9'))
  .group('g10')
  .concat(group('x', 'g11'))
  .group('g12')
  .concat(group('x', 'g13'))
  .group('g14')
  .concat(group('x', 'g15'))
  .group('g16')
  .concat(group('x', 'g17'))
  .group('g18')
  .concat(group('x', 'g19'))
  .group('g20')
  .concat(group('x', 'g21'))
  .group('g22')
  .concat(group('x', 'g23'))
  .group('g24')
  .concat(group('x', 'g25'))
  .group('g26')
  .concat(group('x', 'g27'))
  .group('g28')
  .concat(group('x', 'g29'))
  .group('g30')
  .concat(group('x', 'g31'))
  .group('g32')
  .concat(group('x', 'g33'))
  .group('g34')
  .concat(group('x', 'g35'))
  .group('g36')
  .concat(group('x', 'g37'))
  .group('g38')
  .concat(group('x', 'g39'))
  .group('g40')
  .concat(group('x', 'g41'))
  .group('g42')
  .concat(group('x', 'g43'))
  .group('g44')
  .concat(group('x', 'g45'))
  .group('g46')
  .concat(group('x', 'g47'))
  .group('g48')
  .concat(group('x', 'g49'))
  .group('g50');
expectTypeOf(namedChain.exec('')!.groups.g1).toEqualTypeOf<string>();
expectTypeOf(namedChain.exec('')!.groups.g50).toEqualTypeOf<string>();
// eslint-disable-next-line regexp-algebra/known-groups
expectTypeOf(namedChain.exec('')!.groups.g51).toEqualTypeOf<string | undefined>();

const mixedChain = group('a', 'first')
  .concat('-')
  .oneOrMore()
  .followedBy(/x/)
  .withFlags('i')
  .mult(2)
  .concat('-')
  .oneOrMore()
  .followedBy(/x/)
  .withFlags('i')
  .mult(2)
  .concat('-')
  .oneOrMore()
  .followedBy(/x/)
  .withFlags('i')
  .mult(2)
  .concat('-')
  .oneOrMore()
  .followedBy(/x/)
  .withFlags('i')
  .mult(2)
  .concat('-')
  .oneOrMore()
  .followedBy(/x/)
  .withFlags('i')
  .mult(2)
  .concat('-')
  .oneOrMore()
  .followedBy(/x/)
  .withFlags('i')
  .mult(2)
  .concat('-')
  .oneOrMore()
  .followedBy(/x/)
  .withFlags('i')
  .mult(2)
  .concat('-')
  .oneOrMore()
  .followedBy(/x/)
  .withFlags('i')
  .mult(2)
  .concat('-')
  .oneOrMore()
  .followedBy(/x/)
  .withFlags('i')
  .mult(2)
  .concat('-')
  .oneOrMore()
  .followedBy(/x/)
  .withFlags('i')
  .mult(2);
expectTypeOf(mixedChain.exec('')!.groups.first).toEqualTypeOf<string>();

const hundred = concat(
  group('x', 'p0'),
  '-',
  group('x', 'p2'),
  /x/,
  group('x', 'p4'),
  '-',
  group('x', 'p6'),
  /x/,
  group('x', 'p8'),
  '-',
  group('x', 'p10'),
  /x/,
  group('x', 'p12'),
  '-',
  group('x', 'p14'),
  /x/,
  group('x', 'p16'),
  '-',
  group('x', 'p18'),
  /x/,
  group('x', 'p20'),
  '-',
  group('x', 'p22'),
  /x/,
  group('x', 'p24'),
  '-',
  group('x', 'p26'),
  /x/,
  group('x', 'p28'),
  '-',
  group('x', 'p30'),
  /x/,
  group('x', 'p32'),
  '-',
  group('x', 'p34'),
  /x/,
  group('x', 'p36'),
  '-',
  group('x', 'p38'),
  /x/,
  group('x', 'p40'),
  '-',
  group('x', 'p42'),
  /x/,
  group('x', 'p44'),
  '-',
  group('x', 'p46'),
  /x/,
  group('x', 'p48'),
  '-',
  group('x', 'p50'),
  /x/,
  group('x', 'p52'),
  '-',
  group('x', 'p54'),
  /x/,
  group('x', 'p56'),
  '-',
  group('x', 'p58'),
  /x/,
  group('x', 'p60'),
  '-',
  group('x', 'p62'),
  /x/,
  group('x', 'p64'),
  '-',
  group('x', 'p66'),
  /x/,
  group('x', 'p68'),
  '-',
  group('x', 'p70'),
  /x/,
  group('x', 'p72'),
  '-',
  group('x', 'p74'),
  /x/,
  group('x', 'p76'),
  '-',
  group('x', 'p78'),
  /x/,
  group('x', 'p80'),
  '-',
  group('x', 'p82'),
  /x/,
  group('x', 'p84'),
  '-',
  group('x', 'p86'),
  /x/,
  group('x', 'p88'),
  '-',
  group('x', 'p90'),
  /x/,
  group('x', 'p92'),
  '-',
  group('x', 'p94'),
  /x/,
  group('x', 'p96'),
  '-',
  group('x', 'p98'),
  /x/,
);
expectTypeOf(hundred.exec('')!.groups.p0).toEqualTypeOf<string>();
expectTypeOf(hundred.exec('')!.groups.p98).toEqualTypeOf<string>();
