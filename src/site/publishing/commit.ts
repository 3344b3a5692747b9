/** The commit that the course is built from, as far as git can tell. */
import { spawnSync } from 'node:child_process';

export interface Commit {
  hash: string;
  /** Some file differs from the commit, or is not in it. */
  dirty: boolean;
}

export function readCommit(root: string): Commit | undefined {
  function git(...args: string[]): string | undefined {
    const { status, stdout } = spawnSync(
      'git',
      ['--no-optional-locks', ...args],
      { cwd: root, encoding: 'utf8' },
    );
    return status === 0 ? stdout.trim() : undefined;
  }

  // A copy that merely lies inside some other repository is not of its commit.
  if (!git('ls-files', 'package.json')) return undefined;
  const hash = git('rev-parse', '--verify', 'HEAD');
  if (!hash) return undefined;
  const changes = git('status', '--porcelain', '--untracked-files=normal', '.');
  return { hash, dirty: changes !== '' };
}
