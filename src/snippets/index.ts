export { checkSource, commentsOf, cutSnippet, listRegions } from './cut.ts';
export type { Comment, Snippet } from './cut.ts';
export { SnippetError } from './error.ts';
export { nearest } from './nearest.ts';
export type { Region } from './regions.ts';
export { readSource } from './source.ts';
export type { Source } from './source.ts';
