// Names this folder in a CommonJS project and in one of ES modules alike.
exports.folder = __dirname;
