/** The little that the smoke test asks of a browser, and where to find one. */
import { statSync } from 'node:fs';
import path from 'node:path';

export interface Browser {
  version: string;
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  click(selector: string): Promise<unknown>;
  type(selector: string, text: string): Promise<unknown>;
  /** A PNG, in base 64. */
  screenshot(): Promise<string>;
  close(): Promise<void>;
}

export function onPath(...names: string[]): string[] {
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter(Boolean)
    .flatMap((folder) => names.map((name) => path.join(folder, name)));
}

export function firstFile(places: string[]): string | undefined {
  return places.find((place) => {
    try {
      return statSync(place).isFile();
    } catch {
      return false;
    }
  });
}
