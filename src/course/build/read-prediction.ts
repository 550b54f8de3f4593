import { hasType } from '../claims';
import type { Choice, Prediction } from '../content';
import type { Field } from './fields';

/** Where the field's text stands in the starting code. */
export function offsetIn(start: string, field: Field): number {
  const offset = start.indexOf(field.text());
  return offset >= 0 ? offset : field.fail(`start.kt does not contain \`${field.text()}\`.`);
}

function onlyLineWith(start: string, field: Field): number {
  const offset = offsetIn(start, field);
  if (start.includes(field.text(), offset + 1)) field.fail(`start.kt contains \`${field.text()}\` more than once.`);
  const index = start.split('\n').findIndex((line) => line.includes(field.text()));
  return index >= 0 ? index + 1 : field.fail('This text must lie within one line of start.kt.');
}

function describeRun(prints: string | undefined, throws: string | undefined): string {
  const lines = prints?.trimEnd().split('\n') ?? [];
  const events = prints ? [`prints ${lines.map((line) => `\`${line}\``).join(', then ')}`] : [];
  if (throws) events.push(`crashes with \`${throws}\``);
  return `It ${events.join(', then ') || 'prints nothing'}`;
}

function readChoice(field: Field, start: string, subject: { of?: Field; given?: Field }): Choice {
  const { errorOn, compiles, type, prints, throws, label, reply } = field.fields(
    [],
    ['errorOn', 'compiles', 'type', 'prints', 'throws', 'label', 'reply'],
  );
  const choice = (usualLabel: string, claim: Choice['claim']): Choice => ({
    label: label?.text() ?? usualLabel,
    claim,
    reply: reply?.text(),
  });
  if (errorOn) {
    const line = onlyLineWith(start, errorOn);
    const code = errorOn.text().replace(/\s*[{=]$/, '');
    return choice(`Line ${line}: \`${code}\``, { kind: 'line', line, compiles: false });
  }
  if (compiles?.flag()) return choice('None: it all compiles', { kind: 'compiles' });
  if (type) {
    const expression = subject.of?.text() ?? type.fail('A choice of `type` needs `of` in the prediction.');
    return choice(`\`${type.text()}\``, hasType(subject.given?.text() ?? '', expression, type.text()));
  }
  if (!prints && !throws) field.fail('A choice needs one of: errorOn, compiles, type, prints, throws.');
  const claim = { kind: 'run', prints: prints?.text(), throws: throws?.text() } as const;
  return choice(describeRun(claim.prints, claim.throws), claim);
}

function readQuestion(field: Field, start: string): Prediction {
  const { question, line, ifYes, ifNo, of, given, choices } = field.fields(
    [],
    ['question', 'line', 'ifYes', 'ifNo', 'of', 'given', 'choices'],
  );
  if (line && !choices) {
    const number = onlyLineWith(start, line);
    return {
      question: question?.text() ?? `Does line ${number} compile?`,
      line: number,
      choices: [
        { label: 'Yes', claim: { kind: 'line', line: number, compiles: true }, reply: ifYes?.text() },
        { label: 'No', claim: { kind: 'line', line: number, compiles: false }, reply: ifNo?.text() },
      ],
    };
  }
  if (!choices || line) return field.fail('A prediction needs either `line` or `choices`.');
  const aboutType = of && `${given ? `Given \`${given.text()}\`, what` : 'What'} type does \`${of.text()}\` have?`;
  return {
    question: question?.text() ?? aboutType ?? field.fail('This prediction needs a `question`.'),
    choices: choices.list().map((choice) => readChoice(choice, start, { of, given })),
  };
}

export function readPrediction(field: Field, start: string): Prediction {
  const prediction = readQuestion(field, start);
  const { choices } = prediction;
  if (choices.length < 2 || choices.filter(({ reply }) => reply === undefined).length !== 1) {
    field.fail('A prediction needs two or more choices: a reply for each wrong one, and none for the right one.');
  }
  return prediction;
}
