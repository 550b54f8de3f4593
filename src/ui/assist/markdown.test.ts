import { marked } from 'marked';
import { expect, test } from 'vitest';
import { codeBlock, prose } from './markdown';

const HOSTILE = [
  '<img src=x onerror=alert(1)>',
  '[click](command:evil)',
  '![x](https://example.com/x)',
  '**bold** _it_',
  '# title',
  '$(zap)',
  'https://example.com',
];

test.each(HOSTILE)('%s stays text in prose and in code', (text) => {
  const html = marked.parse(prose(`${text} and \`${text}\``), { async: false });
  expect(html.match(/<\/?\w+/g)).toEqual(['<p', '<code', '</code', '</p']);
});

test('backticks in code cannot end its block', () => {
  const html = marked.parse(codeBlock('val a\n```\n<b>bold</b>'), { async: false });
  expect(html.match(/<\/?\w+/g)).toEqual(['<pre', '<code', '</code', '</pre']);
});
