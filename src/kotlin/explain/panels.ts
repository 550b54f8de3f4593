/** What the panels beside the editor ask: text and offsets in, plain data out. Nothing here runs until it is asked. */
import { analyzeProblems } from '../analyze';
import { analyzeAt, typeParameterAt } from './cursor';
import { buildDiagram } from './diagram/diagram';
import type { Diagram, DiagramRequest } from './diagram/model';
import { inferenceAtOffset, type Inference } from './inference/inference';
import { memberTableAt, type MemberTable } from './members/member-table';
import { positionsOf, type Positions } from './positions/positions';
import { askSubtypeIn, type SubtypeAnswer } from './why/ask';
import { explanationToText, type Explanation } from './why/explanation';
import { explainFinding, findProblem, whyAtOffset, type ProblemKey, type Why } from './why/why';

export type * from './diagram/model';
export type { Inference, ParameterInference } from './inference/inference';
export type { MemberRow, MemberTable } from './members/member-table';
export type { Positions, PositionUse } from './positions/positions';
export type { SubtypeAnswer } from './why/ask';
export type { Explanation, Step, Verdict } from './why/explanation';
export type { Place } from './wording/places';

export function diagramOf(text: string, request: DiagramRequest = {}): Diagram {
  return buildDiagram(analyzeAt(text, request.cursor ?? 0), request);
}

/** Whether `sub` is a subtype of `sup`, both written as they would be at the top level of `text`. */
export function askSubtype(text: string, sub: string, sup: string): SubtypeAnswer {
  return askSubtypeIn(analyzeProblems(text), [sub, sup]);
}

/** Null if `text` has no such problem. */
export function explainProblem(text: string, problem: ProblemKey): Explanation | null {
  const file = analyzeProblems(text);
  const finding = findProblem(file, problem);
  return finding ? explainFinding(file, finding) : null;
}

/** The explanation of a problem as lines of plain text; empty if `text` has no such problem. */
export function whyText(text: string, problem: ProblemKey): string {
  const explanation = explainProblem(text, problem);
  return explanation ? explanationToText(explanation) : '';
}

/** Explains `selected`, or else the problem, type parameter or accepted value at the offset. */
export function whyAt(text: string, offset: number, selected?: ProblemKey): Why | null {
  return whyAtOffset(analyzeAt(text, offset), offset, selected);
}

export function positionsAt(text: string, offset: number): Positions | null {
  const file = analyzeAt(text, offset);
  const parameter = typeParameterAt(file, offset);
  return parameter ? positionsOf(file, parameter) : null;
}

export function membersAt(text: string, offset: number): MemberTable | null {
  return memberTableAt(analyzeAt(text, offset), offset);
}

export function inferenceAt(text: string, offset: number): Inference | null {
  return inferenceAtOffset(analyzeAt(text, offset), offset);
}
