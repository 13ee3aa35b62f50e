import { it } from 'vitest';

/** As `it.each`, but a corpus that is absent shows as a skipped test. */
export const eachCorpus = (corpora) => (title, test) => {
  for (const corpus of corpora)
    it.skipIf(!corpus.present)(title.replace('$name', corpus.name), () => test(corpus));
};
