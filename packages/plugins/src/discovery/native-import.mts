// The CommonJS build turns `import()` into `require`, which cannot load a module that uses
// top-level await. An .mts file stays an ES module in both builds, and so keeps the real thing.
export const nativeImport = (url = '') => import(url);
