// Runs the user's module for a bundler. Node's own loader would resolve imports otherwise than the bundler does,
// and keep each file for ever. So the user's files are linked here, anew for each run. Packages are left to Node.

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { checkBunAgrees, hasCycle } from './cycles.js';
import { Environment } from './environment.js';
import { jitiFor } from './jiti.js';
import { fromCommonJs, TYPESCRIPT, withHint, type Loaded } from './load.js';
import { importNatively, locate, placesFor } from './locate.js';
import type { Defines, Request, Resolve } from './messages.js';
import { IS_BUN, isUsers } from './scripts.js';
import { IMPORT, IMPORT_META, translate } from './typescript.js';

/** A file that runs as a function: CommonJS, JSON, or TypeScript by way of jiti. */
interface Script {
  exports: unknown;
  /** It is taken when the script starts, so that a cycle of imports sees the exports so far. */
  start?: () => unknown;
}

type Unit = vm.SourceTextModule | Script;

export class Linker {
  /** The user's last file that could not be parsed. */
  unparsed: string | undefined;
  /** Whether the engine's loader ran some of the user's files. */
  usedOwnLoader = false;
  readonly #units = new Map<string, Promise<Unit>>();
  readonly #imports = new Map<string, Map<string, string>>();
  readonly #lookedFor: string[] = [];
  /** The scripts that `require` can reach, which cannot wait. */
  readonly #scripts = new Map<string, Script>();
  readonly #environment: Environment;

  constructor(
    private readonly resolve: Resolve,
    defines: Defines,
  ) {
    this.#environment = new Environment(defines);
  }

  get files(): string[] {
    return [...this.#units.keys(), ...this.#lookedFor];
  }

  async run(file: string): Promise<Loaded> {
    this.#environment.enter();
    const loaded = fromCommonJs(await this.#exportsOf(await this.#unit(file)));
    if (this.#environment.refusal) throw this.#environment.refusal;
    return loaded;
  }

  #unit(file: string): Promise<Unit> {
    const unit = this.#units.get(file) ?? this.#read(file);
    this.#units.set(file, unit);
    return unit;
  }

  async #read(file: string): Promise<Unit> {
    const source = readFileSync(file, 'utf8').replace(/^\ufeff?(?:#!.*)?/, '');
    this.#environment.sources.set(file, source);
    if (file.endsWith('.json'))
      return this.#script(file, `module.exports = JSON.parse(${JSON.stringify(source)})`);
    const { code, isFunctionBody } = TYPESCRIPT.test(file)
      ? await translate(source, file)
      : { code: source, isFunctionBody: false };
    if (isFunctionBody) return this.#script(file, `return (async () => {${code}\n})()`);
    if (isCommonJs(code, file)) return this.#script(file, code);
    try {
      // Only by this comment does a stack on Bun name the file.
      return new vm.SourceTextModule(`${code}\n//# sourceURL=${pathToFileURL(file).href}`, {
        identifier: file,
        initializeImportMeta: (meta) =>
          Object.defineProperties(meta, Object.getOwnPropertyDescriptors(this.#meta(file))),
        importModuleDynamically: async (specifier) => this.#evaluated(await this.#link(specifier, file)),
      });
    } catch (error) {
      this.unparsed = file;
      throw error;
    }
  }

  #meta(file: string): object {
    const environment = this.#environment;
    return {
      url: pathToFileURL(file).href,
      filename: file,
      dirname: dirname(file),
      get env() {
        return environment.metaEnv(file);
      },
    };
  }

  async #script(file: string, code: string): Promise<Script> {
    const script: Script = { exports: {} };
    this.#scripts.set(file, script);
    const scope = {
      exports: script.exports,
      module: script,
      require: await this.#requireIn(file, code),
      __filename: file,
      __dirname: dirname(file),
      [IMPORT]: (specifier: string) =>
        this.#import(specifier, file).then((found) => this.#namespaceOf(found)),
      [IMPORT_META]: this.#meta(file),
    };
    const run = vm.compileFunction(code, Object.keys(scope), { filename: file });
    script.start = () => Reflect.apply(run, script.exports, Object.values(scope)) as unknown;
    return script;
  }

  /** The bundler cannot be asked while a script runs, so whatever looks like a `require` is resolved before. */
  async #requireIn(importer: string, code: string): Promise<(specifier: string) => unknown> {
    const files = new Map<string, string | undefined>();
    for (const [, , specifier = ''] of code.matchAll(/\brequire\(\s*(['"`])(.+?)\1\s*\)/g)) {
      const request = { specifier, importer, kind: 'require' } as const;
      const file = await locate(request, this.resolve);
      files.set(specifier, file);
      if (file && isUsers(file) && !this.#units.has(file)) await this.#unit(file);
      if (!file) this.#lookFor(request);
    }
    const jiti = [...files.values()].some((file) => file && TYPESCRIPT.test(file))
      ? await jitiFor(importer)
      : undefined;
    return (specifier) => {
      const file = files.get(specifier);
      const script = file && !TYPESCRIPT.test(file) ? this.#scripts.get(file) : undefined;
      if (!script) return (jiti ?? createRequire(importer))(file ?? specifier) as unknown;
      start(script);
      return script.exports;
    };
  }

  #lookFor(request: Request): void {
    this.#lookedFor.push(...placesFor(request).filter((place) => !existsSync(place)));
  }

  async #import(specifier: string, importer: string): Promise<Unit | { namespace: object }> {
    const request = { specifier, importer, kind: 'import' } as const;
    const file = await locate(request, this.resolve);
    if (file && (isUsers(file) || /\.json$|ts$/.test(file))) {
      const own = this.#imports.get(importer) ?? new Map<string, string>();
      this.#imports.set(importer, own.set(specifier, file));
      return this.#unit(file);
    }
    try {
      return { namespace: await importNatively(request, file) };
    } catch (error) {
      this.#lookFor(request);
      throw withHint(error);
    }
  }

  async #link(specifier: string, importer: string): Promise<vm.Module> {
    const found = await this.#import(specifier, importer);
    return found instanceof vm.SourceTextModule ? found : moduleOf(await this.#namespaceOf(found));
  }

  async #evaluated(module: vm.Module): Promise<vm.Module> {
    if (module.status === 'unlinked')
      await module.link((specifier, { identifier }) => this.#link(specifier, identifier));
    if (IS_BUN && module instanceof vm.SourceTextModule && hasCycle(this.#imports)) {
      checkBunAgrees(this.#imports, this.#environment.sources);
      this.usedOwnLoader = true;
      return this.#evaluated(moduleOf((await import(pathToFileURL(module.identifier).href)) as object));
    }
    if (module.status !== 'linking') await module.evaluate();
    return module;
  }

  async #exportsOf(unit: Unit): Promise<unknown> {
    if (unit instanceof vm.SourceTextModule) return (await this.#evaluated(unit)).namespace;
    await start(unit);
    return unit.exports;
  }

  /** As a bundler shows CommonJS to an ES module: each key by its name, and the whole as the default. */
  async #namespaceOf(found: Unit | { namespace: object }): Promise<object> {
    if (!(found instanceof vm.SourceTextModule) && 'namespace' in found) return found.namespace;
    const exports = await this.#exportsOf(found);
    const isModule =
      found instanceof vm.SourceTextModule || (Object(exports) as { __esModule?: unknown }).__esModule;
    return isModule ? (exports as object) : { ...(exports as object), default: exports };
  }
}

function moduleOf(namespace: object): vm.Module {
  const entries = Object.entries(namespace);
  const module = new vm.SyntheticModule(
    entries.map(([name]) => name),
    () => {
      for (const [name, value] of entries) module.setExport(name, value);
    },
  );
  return module;
}

function start(script: Script): unknown {
  const run = script.start;
  script.start = undefined;
  return run?.();
}

function isCommonJs(code: string, file: string): boolean {
  if (/\.[cm][jt]s$/.test(file)) return /\.c.s$/.test(file);
  try {
    vm.compileFunction(code);
    return /\b(?:exports|require)\b/.test(code);
  } catch {
    return false;
  }
}
