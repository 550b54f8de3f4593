/** Confirms what the course claims, with whichever compiler it is given. Each function returns the faults it finds. */
import { basename, join } from 'node:path';
import type { Snippet } from '../build/markdown';
import type { DiagnosticSource } from '../build/read-course';
import type { Attempt, LessonSource } from '../build/read-lesson';
import { describePlace, type Place } from '../build/source';
import { findAnswer } from '../claims';
import { describeStatus } from '../describe-status';
import { judge } from '../judge';
import { blocksCompiling, type Finding, type Toolchain } from '../toolchain';

const MARK = /\/\/ (error|warning)\b/;

function fault(place: Place, problem: string): string {
  return `${describePlace(place)}: ${problem}`;
}

function quote({ code, message }: Finding): string {
  return `${code}: ${message}`;
}

/** A line that ends in `// error` or `// warning` must get one. No other line may get an error. */
export async function verifySnippet({ block, place }: Snippet, toolchain: Toolchain, code?: string): Promise<string[]> {
  const findings = await toolchain.check(block.program);
  const marks = block.code.split('\n').map((text) => MARK.exec(text)?.[1]);
  const at = (line: number): Place => ({ ...place, line: place.line + Math.min(line, marks.length) - 1 });
  const unexpected = findings
    .filter((finding) => blocksCompiling(finding) && marks[finding.line - 1] !== finding.severity)
    .map((finding) => fault(at(finding.line), `This line does not compile. ${quote(finding)}`));
  const missing = marks.flatMap((mark, index) => {
    const found = findings.some(
      (finding) => finding.line === index + 1 && finding.severity === mark && finding.code === (code ?? finding.code),
    );
    return mark && !found ? [fault(at(index + 1), `This line is marked, but gets no ${code ?? mark}.`)] : [];
  });
  return [...unexpected, ...missing];
}

export async function verifyDiagnostic(
  { page, file, snippets }: DiagnosticSource,
  toolchain: Toolchain,
): Promise<string[]> {
  const faults = snippets.some(({ block }) => MARK.test(block.code))
    ? []
    : [fault({ file, line: 1 }, `No example on this page is marked as giving ${page.code}.`)];
  for (const snippet of snippets) faults.push(...(await verifySnippet(snippet, toolchain, page.code)));
  return faults;
}

async function verifyPrediction({ lesson, predictionPlace }: LessonSource, toolchain: Toolchain): Promise<string[]> {
  if (!lesson.prediction || !predictionPlace) return [];
  const { choices } = lesson.prediction;
  const answer = await findAnswer(lesson.start, choices, toolchain);
  if (answer === undefined) return [fault(predictionPlace, 'Exactly one choice must be true of start.kt.')];
  const { label, reply } = choices[answer];
  return reply === undefined ? [] : [fault(predictionPlace, `The compiler's answer is "${label}", which has a reply.`)];
}

async function verifySolution(source: LessonSource, { file, text }: Attempt, toolchain: Toolchain): Promise<string[]> {
  const judgement = await judge(source.lesson, text, toolchain);
  const { goals, objections, complete } = judgement;
  if (complete) return [];
  const errors = (await toolchain.check(text)).filter(blocksCompiling);
  if (errors.length > 0) return errors.map((error) => fault({ file, line: error.line }, quote(error)));
  if (objections.length > 0) return objections.map(({ message }) => fault({ file, line: 1 }, message));
  return goals.flatMap((status, index) => {
    const why = describeStatus(status, judgement);
    const problem = `${basename(file)} does not meet this goal. ${why?.summary} ${why?.code ?? ''}`;
    return why ? [fault(source.goalPlaces[index], problem.trim())] : [];
  });
}

export async function verifyLesson(source: LessonSource, toolchain: Toolchain): Promise<string[]> {
  const { lesson, folder, solutions, wrongAnswers, snippets } = source;
  const faults = await verifyPrediction(source, toolchain);
  for (const snippet of snippets) faults.push(...(await verifySnippet(snippet, toolchain)));
  for (const solution of solutions) faults.push(...(await verifySolution(source, solution, toolchain)));

  const start = { file: join(folder, 'start.kt'), text: lesson.start };
  for (const { file, text } of [start, ...wrongAnswers]) {
    // A failure for one of these reasons would prove nothing about the goals.
    const typo = (await toolchain.check(text)).find(
      ({ code, severity }) => code === 'SYNTAX' || severity === 'unsupported',
    );
    if (typo) faults.push(fault({ file, line: typo.line }, quote(typo)));
    if ((await judge(lesson, text, toolchain)).complete)
      faults.push(fault({ file, line: 1 }, 'This meets every goal.'));
  }
  return faults;
}
