// What compiling costs a build, and what its output costs a program at load.

import { execFileSync } from 'node:child_process';
import { MarkedLexer as Lexer } from './peers/index.js';
import { bundlerProject } from '../test/support/bundlers.js';
import { project, removeProjects } from '../test/support/project.js';
import { compare, mapValues, report } from './race.js';

/** A package that notes the peak memory of the process that runs it. A compiled file could not do that itself. */
const NOTE_PEAK = `module.exports = () => require('fs').appendFileSync('peaks', process.pid + ' ' + process.resourceUsage().maxRSS + '\\n')`;

function viteProject(count) {
  const names = Array.from({ length: count }, (_, at) => `p${at}`);
  const module = (name) => `import { re } from 'regexp-algebra'; import { unit } from './unit';
    export const ${name}: RegExp = re\`(?<${name}>\\d+)\${unit}\`.toRegExp();`;
  return bundlerProject({
    'index.html': '<script type="module" src="/app.ts"></script>',
    'app.ts': names
      .map((name) => `import { ${name} } from './${name}.regexp'; console.log(${name});`)
      .join('\n'),
    'unit.ts': 'export const unit: RegExp = /kb/i;',
    'with.config.js': `import plugin from 'regexp-algebra/plugin'; export default { plugins: [plugin.vite()] };`,
    'without.config.js': 'export default {};',
    ...Object.fromEntries(names.map((name) => [`${name}.regexp.ts`, module(name)])),
  });
}

export function viteBuild() {
  const rows = [1, 30, 90].map((count) => {
    const { folder, read, write } = viteProject(count);
    const timed = (config) => () => {
      const start = performance.now();
      execFileSync(
        process.execPath,
        ['node_modules/vite/bin/vite.js', 'build', '-c', `${config}.config.js`],
        { cwd: folder },
      );
      return performance.now() - start;
    };
    const time = compare({ without: timed('without'), with: timed('with') }, 5).with;
    write('node_modules/peak/index.js', NOTE_PEAK);
    write('unit.ts', `import notePeak from 'peak'; notePeak(); ${read('unit.ts')}`);
    timed('with')();
    const peaks = new Map(
      read('peaks')
        .trim()
        .split('\n')
        .map((line) => line.split(' ')),
    );
    const megabytes = [...peaks.values()].reduce((sum, peak) => sum + Number(peak), 0) / 1024;
    return [`${count} files`, { time, processes: peaks.size, 'their peak, in MB': megabytes }];
  });
  report('`vite build`, against one without the plugin', Object.keys(rows[0][1]), rows);
  removeProjects();
}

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
