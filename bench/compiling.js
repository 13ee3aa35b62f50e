// What compiled output costs a program at load.

import { MarkedLexer as Lexer } from './peers/index.js';
import { project, removeProjects } from '../test/support/project.js';
import { compare, mapValues, report } from './race.js';

/** marked builds its rules with `new RegExp`, from pasted strings. */
export function grammarLoad() {
  const grammars = Object.values(Lexer.rules).flatMap((rules) => Object.values(rules).flatMap(Object.values));
  const rules = [
    ...new Map(
      grammars.filter((rule) => rule instanceof RegExp).map((rule) => [String(rule), rule]),
    ).values(),
  ];
  const moduleOf = (write) => rules.map((rule, at) => `export const rule${at} = ${write(rule)};`).join('\n');
  const { compile, run } = project({
    'called.js': moduleOf(({ source, flags }) => `new RegExp(${JSON.stringify(source)}, '${flags}')`),
    'literals.js': moduleOf(String),
    'time.js': `const start = performance.now(); await import(process.argv[2]); console.log(String(performance.now() - start));`,
  });
  compile('called.js', 'compiled.js');
  const files = { '`new RegExp`': './called.js', literals: './literals.js', compiled: './compiled.js' };
  const ratios = compare(
    mapValues(files, (file) => () => Number(run(['time.js', file]).stdout)),
    41,
  );
  report("Importing marked's rules", Object.keys(files), [[`${rules.length} patterns`, ratios]]);
  removeProjects();
}
