import { spawnSync } from 'node:child_process';

const SCRIPT = String.raw`
  use JSON::PP; no warnings; local $/;
  my $json = JSON::PP->new->utf8;
  print $json->encode([map {
    my ($source, $flags, $texts) = @$_;
    $source =~ s/\\Q(.*?)\\E/quotemeta $1/gse;  # Perl does this for literals only.
    my $pattern = qr/(?aa$flags)$source/;
    [map { my $text = $_; $text =~ $pattern ? [$-[0] + 0, $&, @{^CAPTURE}] : undef } @$texts];
  } @{$json->decode(<STDIN>)}]);
`;

export const hasPerl = spawnSync('perl', ['-MJSON::PP', '-e', 'use 5.026']).status === 0;

/** For each `[source, flags, texts]`, Perl's `[index, match, ...captures]` on each text. */
export function perlMatches(cases) {
  const { stdout, stderr, status } = spawnSync('perl', ['-e', SCRIPT], {
    input: JSON.stringify(cases),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** A match in the same shape. Perl leaves out the groups at the end that took no part. */
export function likePerl(match) {
  if (!match) return null;
  const found = [match.index, ...match].map((value) => value ?? null);
  return found.slice(0, found.findLastIndex((value) => value !== null) + 1);
}
