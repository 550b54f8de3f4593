import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../service';
import { tokenize } from '../syntax/lexer';
import { parse } from '../syntax/parser';
import { walk } from '../syntax/walk';
import { MARKED_FILES } from '../testdata/files';

const codesOf = (source) =>
  check(source)
    .filter(({ severity }) => severity !== 'info')
    .map(({ code }) => code)
    .sort();

const WELL_FORMED = MARKED_FILES.filter(([, source]) => parse(source).diagnostics.length === 0);

function rewrite(source, change) {
  let result = '';
  let done = 0;
  for (const [index, token] of tokenize(source, []).entries()) {
    result += source.slice(done, token.start) + change(token, source.slice(token.start, token.end), index);
    done = token.end;
  }
  return result + source.slice(done);
}

/** Gives the file's own top-level classes and aliases, and all its type parameters, new names. */
function rename(source) {
  const { tree } = parse(source);
  const names = new Set();
  walk(tree, (node, parent) => {
    const isTopLevelType = parent === tree && (node.kind === 'class' || node.kind === 'typeAlias');
    if (isTopLevelType || node.kind === 'typeParameter') names.add(node.name.text);
  });
  // A name after a dot may belong to the library, as in `kotlin.Result`.
  const isRenamed = (name) => names.has(name) && /^[A-Z]\w*$/.test(name) && !source.includes(`.${name}`);
  return rewrite(source, (token, text) => (token.kind === 'identifier' && isRenamed(text) ? `Ω${text}9` : text));
}

function reformat(source) {
  const gaps = fc.sample(fc.constantFrom('', '  ', '\t', ' /* note */ ', '\n', ' // note\n'), {
    seed: 2,
    numRuns: 101,
  });
  const spaced = rewrite(source, (token, text, index) =>
    ['(', ',', '{'].includes(token.kind) ? text + gaps[index % gaps.length] : text,
  );
  return spaced.replaceAll('\n', '\r\n\r\n');
}

describe.each([
  ['renaming', rename],
  ['reformatting', reformat],
])('%s changes no verdict', (_name, change) => {
  test.each(WELL_FORMED)('%s', (_file, source) => {
    expect(codesOf(change(source))).toEqual(codesOf(source));
  });
});
