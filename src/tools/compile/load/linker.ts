// Runs the user's module for a bundler. Node's own loader would resolve imports otherwise than the bundler does,
// and keep each file for ever. So the user's files are linked here, anew for each run. Packages are left to Node.

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { addTo } from '../../../engine/lists.js';
import { asDoubt, Doubt, unsupportedImport } from './doubt.js';
import { Environment } from './environment.js';
import { guardWordsOf } from './guards.js';
import { findBeside } from './jiti.js';
import { fromCommonJs, importNatively, namespaceOf, TYPESCRIPT, type Loaded } from './load.js';
import type { Defines, Request, Resolve } from './messages.js';
import { IS_BUN, isUsers } from './scripts.js';
import { withoutTypes } from './typescript.js';

/** CommonJS or JSON, with the file of each `require` in it. The bundler cannot be asked while a script runs. */
interface Script {
  readonly run: (...scope: unknown[]) => unknown;
  readonly required: Map<string, string | Doubt>;
}

type Instances = Map<string, { exports: unknown }>;

/** These need no bundler to be found, and read nothing around them. */
const SAFE_IMPORT = /^(?:regexp-algebra(?:\/|$)|node:assert(?:\/|$))/;

export class Linker {
  readonly environment: Environment;
  /** Whether it imported anything but the library and relative paths, which the bundler's settings can redirect. */
  hasBareImport = false;
  readonly #units = new Map<string, Promise<vm.SourceTextModule | Script>>();
  readonly #scripts = new Map<string, Script>();
  readonly #instances: Instances = new Map();
  readonly #importers = new Map<string, string[]>();

  constructor(
    private readonly resolve: Resolve,
    defines: Defines,
  ) {
    this.environment = new Environment(defines);
  }

  get files(): string[] {
    return [...this.#units.keys()];
  }

  async run(file: string): Promise<Loaded> {
    const unit = await this.#unit(file);
    if ('run' in unit) return fromCommonJs(this.#require(file, this.#instances));
    return fromCommonJs((await this.#evaluated(unit)).namespace);
  }

  /** Runs the file once more. What it imports is not run again. */
  async runAgain(file: string): Promise<Loaded> {
    this.#units.delete(file);
    this.#instances.delete(file);
    try {
      return await this.run(file);
    } catch (error) {
      throw asDoubt(error, file);
    }
  }

  #unit(file: string): Promise<vm.SourceTextModule | Script> {
    const unit = this.#units.get(file) ?? this.#read(file);
    this.#units.set(file, unit);
    return unit;
  }

  async #read(file: string): Promise<vm.SourceTextModule | Script> {
    const source = readFileSync(file, 'utf8').replace(/^\ufeff?(?:#!.*)?/, '');
    this.environment.sources.set(file, source);
    if (file.endsWith('.json'))
      return this.#script(file, `module.exports = JSON.parse(${JSON.stringify(source)})`);
    const code = TYPESCRIPT.test(file) ? await withoutTypes(source, file) : source;
    if (isUsers(file)) guardWordsOf(code);
    if (isCommonJs(code, file)) return this.#script(file, code);
    // Only by this comment does a stack on Bun name the file.
    return new vm.SourceTextModule(`${code}\n//# sourceURL=${pathToFileURL(file).href}`, {
      identifier: file,
      initializeImportMeta: (meta) =>
        void Object.setPrototypeOf(meta, this.environment.viewOf('import.meta', { file })),
      importModuleDynamically: (specifier) =>
        this.#link(specifier, file).then(
          (module) => this.#evaluated(module),
          (error: unknown) => this.environment.raise(asDoubt(error, file)),
        ),
    });
  }

  async #script(file: string, code: string): Promise<Script> {
    const run = vm.compileFunction(code, ['exports', 'module', 'require'], {
      filename: file,
    }) as Script['run'];
    const script: Script = { run, required: new Map() };
    this.#scripts.set(file, script);
    for (const [, , specifier = ''] of code.matchAll(/\brequire\(\s*(['"`])(.+?)\1\s*\)/g)) {
      const found = await this.#locate({ specifier, importer: file, kind: 'require' }).catch(
        (error: unknown) => asDoubt(error, file),
      );
      script.required.set(specifier, found);
      if (typeof found === 'string' && isUsers(found) && !this.#units.has(found)) await this.#unit(found);
    }
    return script;
  }

  #require(importer: string, instances: Instances): unknown {
    const known = instances.get(importer);
    if (known) return known.exports;
    const module = { exports: {} };
    instances.set(importer, module);
    const script = this.#scripts.get(importer);
    script?.run.call(module.exports, module.exports, module, (specifier: string): unknown => {
      const found = script.required.get(specifier);
      if (typeof found === 'string' && this.#scripts.has(found)) return this.#require(found, instances);
      if (typeof found === 'string' && !isUsers(found)) return createRequire(importer)(found);
      const request = { specifier, importer, kind: 'require' } as const;
      return this.environment.raise(
        found instanceof Doubt
          ? found
          : unsupportedImport(request, 'by a require that only the bundler can follow'),
      );
    });
    return module.exports;
  }

  /** The file, or a specifier that is safe to leave to Node. */
  async #locate(request: Request): Promise<string> {
    const { specifier, importer } = request;
    if (SAFE_IMPORT.test(specifier)) return specifier;
    const isRelative = specifier.startsWith('.');
    this.hasBareImport ||= !isRelative;
    // Where the bundler has no answer, a path is still a path.
    const id =
      (await this.resolve(request)) ?? (isRelative ? await findBeside(importer, specifier) : undefined);
    if (!id)
      throw unsupportedImport(request, 'which the bundler does not find, or leaves to the running program');
    if (isAbsolute(id) && /\.(?:[cm]?[jt]sx?|json)$/.test(id) && existsSync(id)) return realpathSync(id);
    throw unsupportedImport(request, 'which only the bundler can load');
  }

  async #link(specifier: string, importer: string): Promise<vm.Module> {
    if (specifier === 'node:process') return this.#processModule(importer);
    const request = { specifier, importer, kind: 'import' } as const;
    const file = await this.#locate(request);
    if (!isUsers(file) && !/\.(?:json|[cm]?tsx?)$/.test(file)) {
      // A package that only a bundler can read is linked as the user's files are.
      const namespace = await importNatively(file, importer).catch((error: unknown) => {
        if (!isAbsolute(file) || this.environment.doubt) throw error;
      });
      if (namespace) return moduleOf(() => namespace);
    }
    if (IS_BUN) this.#checkForCycle(request, file);
    const unit = await this.#unit(file);
    if (!('run' in unit)) return unit;
    // A CommonJS script must run in import order, but its export names are needed earlier. So it has a trial run of
    // its own.
    return moduleOf((isTrial) =>
      namespaceOf(this.#require(file, isTrial ? (new Map() as Instances) : this.#instances)),
    );
  }

  #processModule(file: string): vm.Module {
    const { environment } = this;
    return moduleOf(() => ({
      default: environment.viewOf('process', { file }),
      env: environment.viewOf('process.env', { file }),
    }));
  }

  /** Bun's `vm` starts a cycle of modules at its wrong end. */
  #checkForCycle(request: Request, file: string): void {
    addTo(this.#importers, file, request.importer);
    const above = new Set([request.importer]);
    for (const each of above) for (const importer of this.#importers.get(each) ?? []) above.add(importer);
    if (above.has(file)) throw unsupportedImport(request, 'in a cycle, which Bun cannot run here');
  }

  async #evaluated(module: vm.Module): Promise<vm.Module> {
    try {
      if (module.status === 'unlinked')
        await module.link((specifier, { identifier }) => this.#link(specifier, identifier));
    } catch (error) {
      this.environment.raise(asDoubt(error, module.identifier));
    }
    if (module.status !== 'linking') await module.evaluate();
    return module;
  }
}

function moduleOf(namespaceFor: (isTrial: boolean) => object): vm.Module {
  const names = Object.keys(namespaceFor(true));
  const module = new vm.SyntheticModule(names, () => {
    const namespace = namespaceFor(false);
    for (const name of names) module.setExport(name, Reflect.get(namespace, name));
  });
  return module;
}

function isCommonJs(code: string, file: string): boolean {
  try {
    vm.compileFunction(code);
    return /\.c.s$/.test(file) || (!/\.m.s$/.test(file) && /\b(?:exports|require)\b/.test(code));
  } catch {
    return false;
  }
}
