/** Confirms the claims of every lesson and reference page, or of those whose ids or codes are given. */
import { readCourse } from '../src/course/build/read-course';
import { ContentError } from '../src/course/build/source';
import { ownToolchain } from '../src/course/verify/own-toolchain';
import { verifyDiagnostic, verifyLesson, verifySnippet } from '../src/course/verify/verify';

async function findFaults(wanted: string[]): Promise<string[]> {
  const { lessons, diagnostics, cheatSheet } = readCourse('lessons');
  const checks: [string, () => Promise<string[]>][] = [];
  for (const source of lessons) checks.push([source.lesson.id, () => verifyLesson(source, ownToolchain)]);
  for (const source of diagnostics) checks.push([source.page.code, () => verifyDiagnostic(source, ownToolchain)]);
  for (const snippet of cheatSheet.snippets) checks.push(['cheat-sheet', () => verifySnippet(snippet, ownToolchain)]);

  const unknown = wanted.filter((id) => !checks.some(([name]) => name === id));
  const faults = unknown.map((id) => `No lesson or reference page has the id "${id}".`);
  for (const [name, verify] of checks) {
    if (wanted.length === 0 || wanted.includes(name)) faults.push(...(await verify()));
  }
  return faults;
}

const faults = await findFaults(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof ContentError) return [error.message];
  throw error;
});
if (faults.length === 0) console.log('Every claim holds.');
else console.error(faults.join('\n'));
process.exitCode = faults.length === 0 ? 0 : 1;
