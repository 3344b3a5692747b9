import type { Trial } from './regex-guard.ts';

addEventListener('message', ({ data }: MessageEvent<Trial[]>) => {
  postMessage('started');
  for (const [source, flags, text] of data) text.match(RegExp(source, flags));
  postMessage('finished');
});
