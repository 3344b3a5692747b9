/** Node 22 calls its SQLite experimental. In a test run that reads as an error. */
const printers = process.listeners('warning');

process.removeAllListeners('warning').on('warning', (warning) => {
  if (warning.message.startsWith('SQLite is an experimental')) return;
  for (const print of printers) print(warning);
});

export {};
