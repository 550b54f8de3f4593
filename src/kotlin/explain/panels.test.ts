import { expect, it } from 'vitest';
import { check, diagramOf, explainProblem, inferenceAt, membersAt, whyAt } from '../service';
import { MARKED_FILES } from '../testdata/files';

const OFFSETS_PER_FILE = 4;
const VIEWS = [undefined, 'variance', 'projections', 'classes'];

it.each(MARKED_FILES)('every panel answers with plain data for %s', (_path, text) => {
  for (const problem of check(text)) expect(explainProblem(text, problem).summary).not.toBe('');
  for (let i = 0; i < OFFSETS_PER_FILE; i++) {
    const cursor = Math.floor((text.length * (i + 0.5)) / OFFSETS_PER_FILE);
    const diagram = diagramOf(text, { cursor, view: VIEWS[i % VIEWS.length] });
    const answers = [diagram, whyAt(text, cursor), membersAt(text, cursor), inferenceAt(text, cursor)];
    expect(structuredClone(answers)).toStrictEqual(answers);
  }
});
