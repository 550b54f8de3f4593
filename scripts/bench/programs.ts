import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The text of every lesson's file of this name. */
export function lessonPrograms(name: 'start.kt' | 'solution.kt'): string[] {
  return readdirSync('lessons', { recursive: true, encoding: 'utf8' })
    .filter((path) => basename(path) === name)
    .sort()
    .map((path) => readFileSync(join('lessons', path), 'utf8'));
}

/** A valid program of this many lines, rounded up to whole copies of `unit.kt`, each with names of its own. */
export function longProgram(lines: number): string {
  const unit = readFileSync('scripts/bench/unit.kt', 'utf8');
  const copies = Math.ceil(lines / (unit.split('\n').length - 1));
  return Array.from({ length: copies }, (_, copy) => unit.replaceAll('_N', String(copy))).join('');
}
