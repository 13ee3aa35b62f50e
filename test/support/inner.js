/** A module that the package does not export, from the same copy as the package's own: the source, or the build. */
export function inner(path) {
  return import(/* @vite-ignore */ process.env.TEST_BUILD ? `../../dist/${path}.js` : `../../src/${path}.ts`);
}
