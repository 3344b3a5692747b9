/**
 * How to run npm without a shell.
 * @param {string[]} args
 * @returns {[command: string, args: string[]]}
 */
export function npmCommand(args) {
  const { npm_execpath: script, npm_node_execpath: node } = process.env;
  // Other package managers set the same variable.
  if (script?.endsWith('npm-cli.js')) {
    return [node ?? process.execPath, [script, ...args]];
  }
  return process.platform === 'win32'
    ? ['cmd.exe', ['/d', '/c', 'npm', ...args]]
    : ['npm', args];
}
