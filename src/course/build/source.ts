import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

export interface Place {
  file: string;
  line: number;
}

export function describePlace({ file, line }: Place): string {
  return `${relative('.', file)}:${line}`;
}

/** A fault in a file under `lessons/`. */
export class ContentError extends Error {
  constructor(
    readonly place: Place,
    problem: string,
  ) {
    super(`${describePlace(place)}: ${problem}`);
    // Where the loader noticed is of no use to the author.
    this.stack = this.message;
  }
}

export function readText(file: string): string {
  if (!existsSync(file)) throw new ContentError({ file, line: 1 }, 'This file is missing.');
  return readFileSync(file, 'utf8')
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n');
}

/** The folders named `NN-slug` in `parent`, in the order of their numbers. Any other but `except` is a fault. */
export function numberedFolders(parent: string, except: string[] = []): { path: string; slug: string }[] {
  return readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.') && !except.includes(entry.name))
    .map(({ name }) => name)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((name) => {
      const path = join(parent, name);
      const slug = /^\d+-([a-z0-9]+(?:-[a-z0-9]+)*)$/.exec(name)?.[1];
      if (slug) return { path, slug };
      throw new ContentError({ file: path, line: 1 }, 'Name this folder with a number and a slug, as in `03-my-idea`.');
    });
}
