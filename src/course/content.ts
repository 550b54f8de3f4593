/** The course as the page gets it: plain data, made from `lessons/` at build time. */
import type { ShortcutKind } from '../kotlin/service';

export type Inline =
  | string
  | { kind: 'code'; code: string }
  | { kind: 'strong' | 'em'; children: Inline[] }
  | { kind: 'link'; href: string; children: Inline[] };

export interface KotlinBlock {
  kind: 'kotlin';
  code: string;
  /** The block, followed by the running examples that it uses: a whole file. */
  program: string;
}

export type Block =
  | { kind: 'paragraph' | 'heading'; children: Inline[] }
  | { kind: 'list'; ordered: boolean; items: Inline[][] }
  | { kind: 'table'; header: Inline[][]; rows: Inline[][][] }
  | KotlinBlock;

/** Statements that must, or must not, compile beside a program's declarations. */
export interface ProbeClaim {
  kind: 'probe';
  /** The values that the statements may use, as a parameter list. */
  given: string;
  code: string;
  compiles: boolean;
}

export interface RunClaim {
  kind: 'run';
  /** Statements to run in place of the program's `main`. */
  calling?: string;
  prints?: string;
  /** The simple name of the uncaught exception. Without it, the program must end normally. */
  throws?: string;
  /** For a goal: code that the line of the crash must hold. */
  crashesOn?: string;
}

/** Something about a program that a compiler can confirm. Goals, predictions and drills are all made of these. */
export type Claim = ProbeClaim | RunClaim | { kind: 'line'; line: number; compiles: boolean } | { kind: 'compiles' };

/** In `text`, `label`, `question`, `reply` and hints, code stands between backticks. */
export interface Goal {
  text: string;
  claims: (ProbeClaim | RunClaim)[];
}

export interface Choice {
  label: string;
  /** The choice is right if this holds for the starting code. */
  claim: Claim;
  /** What to say to someone who picks it wrongly. */
  reply?: string;
}

export interface Prediction {
  question: string;
  /** The line of the starting code that the question is about. */
  line?: number;
  choices: Choice[];
}

export const PANELS = ['diagram', 'why', 'members', 'inference', 'run'] as const;

export interface LessonSummary {
  id: string;
  title: string;
  /** The task that ends a chapter. */
  challenge: boolean;
}

export interface Lesson extends LessonSummary {
  panel: (typeof PANELS)[number];
  /** Where in the starting code the cursor gives the panel something to show. */
  cursor: number;
  /** What the diagram shows at first. Without it, the diagram follows the cursor. */
  diagram?: { view?: string; subject?: string; extremes?: boolean };
  intro: Block[];
  prediction?: Prediction;
  why: Block[];
  task: Block[];
  goals: Goal[];
  /** Code that a solution may not drop. */
  keep: string[];
  /** Shortcuts that may be used more often than the solution uses them. */
  allow: ShortcutKind[];
  hints: string[];
  takeaway: Block[];
  start: string;
  solution: string;
}

export interface Chapter {
  title: string;
  summary: string;
  lessons: LessonSummary[];
}

export interface DiagnosticPage {
  code: string;
  title: string;
  /** The id of the lesson that teaches it. */
  lesson: string;
  /** How kotlinc words it, with `…` for the parts that vary. */
  message: string;
  /** How earlier compilers worded it. */
  formerly: string[];
  body: Block[];
}

export interface Reference {
  cheatSheet: { title: string; body: Block[] };
  diagnostics: DiagnosticPage[];
}

export interface SearchDocument {
  kind: 'lesson' | 'diagnostic' | 'cheatSheet';
  /** A lesson's id, a diagnostic's code, or the anchor of a section of the cheat sheet. */
  target: string;
  title: string;
  /** Where it is, such as the chapter's title. */
  context: string;
  text: string;
  /** Compiler messages that lead here, with `…` for the parts that vary. */
  messages: string[];
}

/** The parts that the drills of one level are put together from. `#` stands for a type argument. */
export interface DrillLevel {
  name: string;
  /** Groups of related types. One question draws its type arguments from one group. */
  families: string[][];
  /** Generic types, for assignments. */
  shapes: string[];
  /** The projections that a type argument may get; the empty string is none. */
  projections: string[];
  /** Members of an interface with the type parameter `T`. */
  members: string[];
  /** Expressions that read from `source`, by its type. */
  reads: { shape: string; code: string }[];
  /** Statements that write `value` to `target`, by its type. */
  writes: { shape: string; code: string }[];
}

export interface PracticeContent {
  /** `lessons/examples.kt`. */
  examples: string;
  levels: DrillLevel[];
}
