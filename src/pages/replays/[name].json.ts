/** A snippet's replay, which the player fetches when it is asked for. */
import type { APIRoute, GetStaticPaths } from 'astro';
import {
  replayedTest,
  scriptName,
  writeScript,
} from '../../components/replay/script.ts';
import { currentEvidence } from '../../site/page.ts';

export const getStaticPaths = (() =>
  Object.entries(currentEvidence().book?.snippets ?? {})
    .filter(([, proof]) => replayedTest(proof))
    .map(([key]) => ({
      params: { name: scriptName(key) },
      props: { key },
    }))) satisfies GetStaticPaths;

export const GET: APIRoute<{ key: string }> = ({ props: { key } }) => {
  const evidence = currentEvidence();
  const mark = key.lastIndexOf('#');
  const snippet = evidence.snippet(
    key.slice(0, mark),
    key.slice(mark + 1) || undefined,
  );
  const test = replayedTest(snippet.proof);
  if (!test) return new Response(null, { status: 404 });
  return Response.json(
    writeScript(snippet, test, (file) => evidence.source(file).text),
  );
};
