/** Derives the type of a read link by link, from what the checker says about each receiver. */
import type { Explanation, Hover, MemberTable, Step, SubtypeAnswer } from '../../kotlin/service';
import type { Drill } from './drill';
import { poseQuestion } from './question';

export type ReadDrill = Extract<Drill, { kind: 'read' }>;

/** The part of the checker's service that is needed, in this process or in the worker. */
export interface Explainer {
  membersAt(text: string, offset: number): Promise<MemberTable | null>;
  hoverAt(text: string, offset: number): Promise<Hover | null>;
  askSubtype(text: string, sub: string, sup: string): Promise<SubtypeAnswer>;
}

interface Link {
  /** The code before the link, and the code up to its end. */
  receiver: string;
  read: string;
  member: string;
}

const SOURCE = 'source';
const LINK = /\.(\w+)(?:\([^()]*\))?|\[[^\]]*\]|\([^()]*\)/gy;
/** A meaning that names a type, and not an unknown. */
const EXACT_MEANING = /^`\w+` is `[^`]+`\.$/;

/** Empty for code that is anything but a chain of members, indices and calls on `source`. */
function linksOf(code: string): Link[] {
  if (!code.startsWith(SOURCE)) return [];
  const links = Array.from(code.slice(SOURCE.length).matchAll(LINK), ({ 0: text, 1: name, index }) => {
    const receiver = code.slice(0, SOURCE.length + index);
    return { receiver, read: receiver + text, member: name ?? (text.startsWith('[') ? 'get' : 'invoke') };
  });
  return links.at(-1)?.read === code ? links : [];
}

function memberReasons({ declaration, rows, meanings }: MemberTable, member: string): Step[] | undefined {
  const row = rows.find(({ signature }) => /^\w+/.exec(signature)?.[0] === member);
  if (!row) return undefined;
  const mentioned: string[] = row.declared.slice(row.declared.lastIndexOf(':')).match(/\w+/g) ?? [];
  const relevant = meanings.filter((meaning) => mentioned.includes(meaning.split('`')[1]));
  const texts = [`\`${declaration}\` declares \`${row.declared}\`.`, ...relevant.map((meaning) => `Here ${meaning}`)];
  if (relevant.some((meaning) => !EXACT_MEANING.test(meaning))) {
    texts.push('So the read gets the lowest type that covers all the possibilities.');
  }
  return texts.map((text) => ({ text }));
}

async function chainSteps(drill: ReadDrill, type: string, examples: string, checker: Explainer): Promise<Step[]> {
  const links = linksOf(drill.code);
  const tables: MemberTable[] = [];
  for (const { receiver } of links) {
    const { program, focus } = poseQuestion({ ...drill, code: receiver }, examples);
    const table = await checker.membersAt(program, focus);
    if (!table) return [];
    tables.push(table);
  }

  async function extensionReasons({ read, member }: Link): Promise<Step[] | undefined> {
    const { program, focus } = poseQuestion(drill, examples);
    const hover = await checker.hoverAt(program, program.indexOf(read, focus) + read.lastIndexOf(member));
    return hover
      ? [`It is declared as \`${hover.code}\`.`, ...hover.notes.slice(0, 1)].map((text) => ({ text }))
      : undefined;
  }

  const steps: Step[] = [{ text: `\`${SOURCE}\` has the type \`${drill.source}\`.` }];
  for (const [index, link] of links.entries()) {
    steps.push({
      text: `\`${link.read}\` has the type \`${tables[index + 1]?.type ?? type}\`.`,
      because: memberReasons(tables[index], link.member) ?? (await extensionReasons(link)),
    });
  }
  return steps;
}

/** A wrong choice promises either more than the read can keep, or less than is known. */
async function choiceSteps(program: string, type: string, choice: string, checker: Explainer): Promise<Step[]> {
  const answer = await checker.askSubtype(program, type, choice);
  if (answer.kind !== 'answer') return [];
  const text = answer.holds
    ? `The value would fit in \`${choice}\`, but the compiler knows more than that.`
    : `The value cannot be relied on to fit in \`${choice}\`.`;
  return [{ text, holds: false, because: answer.explanation.steps }];
}

/** `answer` and `chosen` are indices of the drill's options. */
export async function explainRead(
  drill: ReadDrill,
  { answer, chosen }: { answer: number; chosen: number },
  examples: string,
  checker: Explainer,
): Promise<Explanation> {
  const type = drill.options[answer];
  const { program } = poseQuestion(drill, examples);
  const steps = await chainSteps(drill, type, examples, checker);
  if (chosen !== answer) steps.push(...(await choiceSteps(program, type, drill.options[chosen], checker)));
  return { verdict: 'allowed', summary: `\`${drill.code}\` gives \`${type}\`.`, steps };
}
