/** Loaded first by every Node process of a run, through NODE_OPTIONS. */
const { SUREFOOT_ROOT, SUREFOOT_JOURNAL, SUREFOOT_VERIFIER } = process.env;

/** A verifier that was killed outright cannot stop the run that it started. */
function stopWhenGone(verifier: number): void {
  const timer = setInterval(() => {
    try {
      process.kill(verifier, 0);
    } catch {
      clearInterval(timer);
      process.kill(process.pid, 'SIGINT');
    }
  }, 500).unref();
}

const isPlaywright = /node_modules[\\/](@|\.bin[\\/])?playwright/.test(
  process.argv[1] ?? '',
);

if (isPlaywright && SUREFOOT_ROOT && SUREFOOT_JOURNAL) {
  const { startJournal } = await import('./journal.ts');
  startJournal(SUREFOOT_ROOT, SUREFOOT_JOURNAL);
  if (!process.send) stopWhenGone(Number(SUREFOOT_VERIFIER));
}

export {};
