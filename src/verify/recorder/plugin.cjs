// Playwright loads its extra Babel plugin with `require`, in the middle of
// compiling another file, when it cannot compile TypeScript. So the plugin
// itself arrives through preload.ts, and this file only hands it over.
module.exports = /** @type {unknown} */ (
  Reflect.get(globalThis, 'surefootPlugin')
);
