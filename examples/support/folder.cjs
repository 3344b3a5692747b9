// Only a .cjs file can name its own folder both in a project of ES modules,
// such as this one, and in a CommonJS project from `npm init playwright`.
exports.folder = __dirname;
