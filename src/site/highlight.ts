/** Syntax highlighting as classes, which the stylesheet colours per theme. */
import { bundledLanguages, createHighlighter } from 'shiki';
import type { BundledLanguage, Highlighter } from 'shiki';

export interface Token {
  text: string;
  /** A class of `code.css`; absent for plain text. */
  kind?: string;
}

const SCOPES = {
  plain: ['keyword.operator', 'meta.template.expression'],
  comment: ['comment', 'punctuation.definition.comment'],
  keyword: [
    'keyword',
    'storage',
    'keyword.operator.new',
    'keyword.operator.expression',
    'variable.language',
    'entity.name.tag',
  ],
  string: ['string'],
  value: ['constant', 'entity.name.type', 'support.type'],
  call: [
    'entity.name.function',
    'entity.name.command',
    'support.function',
    'support.type.property-name',
    'entity.other.attribute-name',
  ],
};
const KINDS = Object.keys(SCOPES);

// Shiki speaks only of colours, so each kind's index stands in for one.
const THEME = {
  name: 'kinds',
  fg: '#000000',
  bg: '#ffffff',
  settings: Object.values(SCOPES).map((scope, index) => ({
    scope,
    settings: { foreground: `#00000${index}` },
  })),
};

let shared: Promise<Highlighter> | undefined;
const known = new Map<string, Promise<Token[][]>>();

function isLanguage(name: string): name is BundledLanguage {
  return Object.hasOwn(bundledLanguages, name);
}

async function tokenise(code: string, lang: string): Promise<Token[][]> {
  if (!isLanguage(lang)) return code.split('\n').map((text) => [{ text }]);
  shared ??= createHighlighter({ themes: [THEME], langs: [] });
  const highlighter = await shared;
  if (!highlighter.getLoadedLanguages().includes(lang)) {
    await highlighter.loadLanguage(lang);
  }
  // With a time limit, a busy machine would colour code differently.
  const options = { lang, theme: THEME, tokenizeTimeLimit: 0 };
  return highlighter.codeToTokensBase(code, options).map((line) =>
    line.map(({ content, color = '' }) => {
      const index = Number(color.slice(1));
      return { text: content, kind: index > 0 ? KINDS[index] : undefined };
    }),
  );
}

/** The tokens of each line. */
export function highlight(code: string, language: string): Promise<Token[][]> {
  const key = `${language}\n${code}`;
  const lines = known.get(key) ?? tokenise(code, language);
  known.set(key, lines);
  return lines;
}

export function textOf(tokens: Token[]): string {
  return tokens.map(({ text }) => text).join('');
}

export function sliceTokens(
  tokens: Token[],
  from: number,
  to = Infinity,
): Token[] {
  let end = 0;
  return tokens.flatMap((token) => {
    const start = end;
    end += token.text.length;
    const text = token.text.slice(
      Math.max(0, from - start),
      Math.max(0, to - start),
    );
    return text ? [{ ...token, text }] : [];
  });
}

/**
 * Colours a snippet as its lines are coloured in the whole file. A method cut
 * out of its class then still reads as a method, and a file is parsed once.
 */
export async function highlightSnippet(
  snippet: { code: string; language: string; lines: number[] },
  source: string,
): Promise<Token[][]> {
  const whole = await highlight(source, snippet.language);
  return snippet.code.split('\n').map((text, index) => {
    const tokens = whole[(snippet.lines[index] ?? 0) - 1] ?? [];
    const body = text.trimStart();
    const start = textOf(tokens).indexOf(body);
    if (start < 0) return [{ text }];
    return [
      { text: text.slice(0, text.length - body.length) },
      ...sliceTokens(tokens, start, start + body.length),
    ];
  });
}
