import { expect, test } from 'vitest';
import { iframeSnippet, markdownPost } from './snippets';

test('a post holds the code, the problems and the link', () => {
  const problems = [
    { line: 2, severity: 'error', code: 'SOME_CODE', message: '`Box<Dog>` does not fit.' },
    { line: 1, severity: 'info', code: 'HINT', message: 'Left out.' },
  ];
  expect(markdownPost('val a = 1\n', problems, 'https://example.org/a(b)/#/s/1/x')).toBe(
    '```kotlin\nval a = 1\n```\n\n```text\nLine 2, error SOME_CODE: `Box<Dog>` does not fit.\n```\n\n' +
      '[Open in Variance Lab](https://example.org/a%28b%29/#/s/1/x)\n',
  );
});

test('code cannot close its own fence', () => {
  expect(markdownPost('/*\n````\n*/', [], 'x')).toContain('`````kotlin\n/*\n````\n*/\n`````');
});

test('an address cannot leave its attribute', () => {
  expect(iframeSnippet('https://example.org/"&')).toContain('src="https://example.org/&quot;&amp;"');
});
