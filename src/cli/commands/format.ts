import { writeReadmes } from '../../grader/readme.ts';
import { startNode } from '../../system/process.ts';
import type { Context } from '../command.ts';
import { tool } from '../tools.ts';

export function run({ root, args, signal }: Context): Promise<number> {
  for (const file of writeReadmes(root)) console.log(file);
  const paths = args.length > 0 ? args : ['.'];
  return startNode(
    [tool(root, 'prettier'), '--write', '--list-different', ...paths],
    { cwd: root, stdio: 'inherit', signal },
  ).ended;
}
