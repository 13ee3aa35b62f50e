// In a bundler, a module must not take from the build machine what the program would take from its own. So the
// user's files get the bundler's value where it has one, and are refused otherwise. Packages see all as it is.

import { syncBuiltinESMExports } from 'node:module';
import type { ErrorCode } from '../../../errors.js';
import type { Defines } from './messages.js';
import { isUsers, pathOf } from './scripts.js';

/** What tells one place where a program runs from another. */
const GLOBALS = ['window', 'document', 'navigator', 'location', 'self', 'localStorage'];
const OF_PROCESS = ['argv', 'platform', 'arch', 'version', 'versions'];

/** That of the module that is running. */
let current: Environment | undefined;

export class Environment {
  /** The user's files, with their text. */
  readonly sources = new Map<string, string>();
  /** It is kept, as the module might catch it. */
  refusal: Error | undefined;

  constructor(private readonly defines: Defines) {}

  enter(): void {
    if (!current) guardBuiltIns();
    for (const key of Object.keys(this.defines)) {
      const [root = '', property = 'env'] = key.split('.');
      if (root === 'process' && property !== 'env') guardProperty(process, property, `process.${property}`);
      else if (!['process', 'import', 'globalThis'].includes(root) && !(root in globalThis))
        guardProperty(globalThis, root, root);
      else if (root === 'globalThis') guardProperty(globalThis, property, key);
    }
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the guards are global, and outlive a run
    current = this;
  }

  /** A bundler replaces text. So its value is certain only in a file that spells the expression out. */
  read(expression: string, file: string): unknown {
    const key = Object.keys(this.defines)
      .filter((each) => `${expression}.`.startsWith(`${each}.`))
      .sort()
      .pop();
    try {
      if (key && this.sources.get(file)?.includes(key)) {
        const path = expression.slice(key.length).split('.').slice(1);
        return path.reduce<unknown>(
          (value, name) => (value as Record<string, unknown>)[name],
          JSON.parse(this.defines[key] ?? ''),
        );
      }
    } catch {
      // Any other code than JSON is only worked out when the program runs.
    }
    const message = `${file} reads ${expression}, which only the running program knows. Keep that out of the files that the plugin compiles, or give the bundler a constant for it.`;
    throw (this.refusal ??= Object.assign(new Error(message), {
      code: 'RUN_TIME_VALUE' satisfies ErrorCode,
    }));
  }

  /** `import.meta.env` for one file. */
  metaEnv(file: string): object {
    const whole = this.defines['import.meta.env'];
    return viewOf(whole ? (this.read('import.meta.env', file) as object) : {}, (name, actual) => {
      const expression = `import.meta.env.${name}`;
      return whole && !(expression in this.defines) ? actual() : this.read(expression, file);
    });
  }
}

type Read = (name: string, actual: () => unknown) => unknown;

/** An object whose every way to be read goes through `read`. Listing its keys reads `*`. */
function viewOf<Target extends object>(target: Target, read: Read): Target {
  return new Proxy(target, {
    get: (_, name) => (typeof name === 'string' ? read(name, () => Reflect.get(target, name)) : undefined),
    set: (_, name, value) => Reflect.set(target, name, value),
    has: (_, name) => read(String(name), () => Reflect.get(target, name)) !== undefined,
    ownKeys: () => read('*', () => Reflect.ownKeys(target)) as string[],
  });
}

/** What the caller gets for an expression. */
function guarded(expression: string, actual: () => unknown): unknown {
  const file = callerFile();
  return file && current && isUsers(file) ? current.read(expression, file) : actual();
}

function callerFile(): string | undefined {
  const prepareStackTrace = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName());
  const [own, ...files] = new Error().stack as unknown as (string | undefined)[];
  if (prepareStackTrace) Object.defineProperty(Error, 'prepareStackTrace', prepareStackTrace);
  else Reflect.deleteProperty(Error, 'prepareStackTrace');
  const caller = files.find((file) => file && file !== own && !/^\[?native/.test(file));
  return caller && pathOf(caller);
}

const guardedProperties = new Set<string>();

function guardProperty(object: object, name: string, expression: string): void {
  if (guardedProperties.has(expression)) return;
  guardedProperties.add(expression);
  const { get, value } = (Object.getOwnPropertyDescriptor(object, name) ?? {}) as {
    get?: () => unknown;
    value?: unknown;
  };
  let actual = get?.bind(object) ?? (() => value);
  Reflect.defineProperty(object, name, {
    configurable: true,
    get: () => guarded(expression, actual),
    set: (given: unknown) => (actual = () => given),
  });
}

function guardBuiltIns(): void {
  process.env = viewOf(process.env, (name, actual) => guarded(`process.env.${name}`, actual));
  for (const name of GLOBALS) guardProperty(globalThis, name, name);
  for (const name of OF_PROCESS) guardProperty(process, name, `process.${name}`);
  guardProperty(Math, 'random', 'Math.random');
  guardProperty(Date, 'now', 'Date.now');
  globalThis.Date = new Proxy(Date, {
    apply: (date) => guarded('Date()', date),
    construct(date, args, target) {
      const make = (): object => Reflect.construct(date, args, target) as object;
      return args.length > 0 ? make() : (guarded('new Date()', make) as object);
    },
  });
  syncBuiltinESMExports();
}
