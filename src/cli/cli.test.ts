import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { decodePayload } from '../sharing/permalink';
import { dispatch } from './dispatch';
import { serve } from './serve';

const folder = mkdtempSync(join(tmpdir(), 'variance-lab-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function capture(action) {
  const [log, error] = ['log', 'error'].map((method) =>
    vi
      .spyOn(console, method)
      .mockImplementation(() => {})
      .mockClear(),
  );
  const status = await action();
  return { status, stdout: log.mock.calls.join('\n'), stderr: error.mock.calls.join('\n') };
}

const cli = (...args) => capture(() => dispatch(args));

const INVALID = 'class Box<T>\n\tval box: Box<Any> = Box<Int>()\n';
const valid = file('Valid.kt', 'val größe = "🐕"\n');
const invalid = file('Invalid.kt', INVALID);

describe('check', () => {
  test('prints the place, the line and a caret, and exits 1', async () => {
    const { status, stdout } = await cli('check', invalid);
    expect(status).toBe(1);
    expect(stdout).toMatch(/Invalid\.kt:2:\d+: error: .* \[INITIALIZER_TYPE_MISMATCH\]\n/);
    expect(stdout).toMatch(/ {3}2 \| \tval box: Box<Any> = Box<Int>\(\)\n {5}\| \t +\^+\n/);
    expect(stdout).toMatch(/Invalid\.kt: 1 error$/);
  });

  test('explains, fixes and breaks with --explain', async () => {
    const { stdout } = await cli('check', '--explain', invalid);
    expect(stdout).toMatch(/Why\n.*invariant/s);
    expect(stdout).toMatch(/1\. Declare `T` as `out` in `Box`\..*\n +1 \| class Box<out T>\n/s);
    expect(stdout).toMatch(/Break it\n.*fun main\(\)/s);

    const [diagnostic] = JSON.parse((await cli('check', '--json', '--explain', invalid)).stdout).diagnostics;
    expect(diagnostic.why).toContain('invariant');
    expect(diagnostic.fixes[0]).toMatchObject({ title: expect.any(String), source: INVALID.replace('<T>', '<out T>') });
    expect(diagnostic.counterexample).toContain('ints as Box<Any>');
    expect(JSON.parse((await cli('check', '--json', invalid)).stdout).diagnostics[0]).not.toHaveProperty('why');
  });

  test('passes a valid file, but not one that it cannot judge', async () => {
    expect(await cli('check', valid)).toMatchObject({ status: 0, stdout: `${valid}: no errors` });
    const undecided = await cli('check', file('Undecided.kt', 'import com.example.Thing\n'));
    expect(undecided).toMatchObject({ status: 3, stdout: expect.stringContaining('1 place not checked') });
  });

  test('gives one line of JSON for each file, and goes on after a bad one', async () => {
    const missing = join(folder, 'Missing.kt');
    const { status, stdout, stderr } = await cli('check', '--json', invalid, missing, folder, valid);
    const answers = stdout.split('\n').map((line) => JSON.parse(line));
    expect(answers.map((answer) => [answer.file, answer.diagnostics.map(({ code }) => code)])).toEqual([
      [invalid, ['INITIALIZER_TYPE_MISMATCH']],
      [missing, ['UNREADABLE_FILE']],
      [folder, ['UNREADABLE_FILE']],
      [valid, []],
    ]);
    expect(Object.keys(answers[0])).toEqual(['file', 'ms', 'diagnostics']);
    expect(Object.keys(answers[0].diagnostics[0]).join()).toBe('severity,code,line,column,endLine,endColumn,message');
    expect(stderr).toMatch(/Missing\.kt: There is no such file\.\n.*This is a folder/);
    expect(status).toBe(2);
  });

  test('treats UTF-16 with CRLF like a clean file', async () => {
    const windows = file('Windows.kt', Buffer.from(`\uFEFF${INVALID.replaceAll('\n', '\r\n')}`, 'utf16le'));
    const clean = await cli('check', invalid);
    expect((await cli('check', windows)).stdout.replaceAll(windows, invalid)).toBe(clean.stdout);
  });

  test('names the encoding that it assumed, unless told one', async () => {
    const legacy = file('Legacy.kt', Buffer.from('val caf\xe9 = 1\n', 'latin1'));
    expect(await cli('check', legacy)).toMatchObject({ status: 0, stderr: expect.stringContaining('Windows-1252') });
    expect(await cli('check', '--encoding', 'latin1', legacy)).toMatchObject({ status: 0, stderr: '' });
  });

  test('keeps control characters and very long lines off the terminal', async () => {
    const { stdout } = await cli('check', file('Long.kt', `val a: Int = "\x1b[2J${'x'.repeat(5000)}"\n`));
    expect(stdout).not.toContain('\x1b');
    expect(stdout.length).toBeLessThan(1000);
  });
});

test('link prints a permalink that holds the file', async () => {
  const { stdout } = await cli('link', '--base', 'https://example.org/lab', valid);
  expect(stdout).toMatch(/^https:\/\/example\.org\/lab\/#/);
  expect(decodePayload(/\d+\/\w+$/.exec(stdout)[0])).toEqual({ ok: true, state: { code: 'val größe = "🐕"\n' } });
});

test('serve says when its port is taken', async () => {
  file('index.html', '');
  const other = createServer().listen(0, '127.0.0.1');
  await once(other, 'listening');
  const port = String(other.address().port);
  const result = await capture(() => serve({ options: { port }, files: [] }, folder));
  other.close();
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(`Port ${port} is already in use`) });
});

test('help lists the commands, and the options of one', async () => {
  expect(await cli('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('variance-lab link') });
  expect(await cli('check', '-h')).toMatchObject({ status: 0, stdout: expect.stringContaining('--json') });
});

test.each([
  [['frobnicate'], 'There is no command "frobnicate"'],
  [['Main.kt'], 'variance-lab check Main.kt'],
  [['check'], 'needs a Kotlin file'],
  [['check', '--jsno', valid], 'no option --jsno'],
  [['check', '--json=1', valid], 'takes no value'],
  [['check', '--encoding', 'klingon', valid], 'no encoding "klingon"'],
  [['--port'], '--port N'],
  [['serve', '--port', '70000'], 'from 0 to 65535'],
  [['serve', valid], 'takes no file'],
  [['link', valid, valid], 'takes one file'],
  [['link', '--base', 'example.org', valid], 'https://'],
])('%j is misuse', async (args, message) => {
  expect(await cli(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

describe('run', () => {
  const crashing = file(
    'Crashing.kt',
    'fun main() {\n  val ints = mutableListOf(1)\n  val all: MutableList<Any> = ints\n  all[0] = "one"\n  print(all)\n  ints[0] + 1\n}\n',
  );

  test('prints the output alone on standard output', async () => {
    const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    expect(await cli('run', file('Hello.kt', 'fun main() = print("Hello")'))).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(write.mock.calls).toEqual([['Hello']]);
  });

  test('refuses a file with errors, and with --anyway shows what goes wrong', async () => {
    vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    expect(await cli('run', crashing)).toMatchObject({ status: 1, stderr: expect.stringContaining('add --anyway') });
    const { status, stderr } = await cli('run', '--anyway', crashing);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /ClassCastException.*\n\tat main\(.*Crashing\.kt:6\)\nThe String went in at .*Crashing\.kt:4\./,
    );
  });

  test('cuts off a runaway regular expression, and goes on to the next file', async () => {
    const stuck = 'fun main() {\n  print("before")\n  Regex("(a+)+b").matches("a".repeat(80))\n}';
    const next = 'fun main() = print(Regex("a+").matches("aa"))';
    const { status, stdout } = await cli('run', '--json', file('Stuck.kt', stuck), file('Next.kt', next));
    expect(status).toBe(1);
    expect(stdout.split('\n').map((line) => JSON.parse(line).run)).toMatchObject([
      { stdout: 'before', stopped: 'time', message: expect.stringContaining('time limit of 4 seconds') },
      { stdout: 'true', stopped: null },
    ]);
  }, 60_000);

  test('gives one line of JSON for each file', async () => {
    const { stdout } = await cli('run', '--json', '--anyway', crashing, valid);
    const [crashed, withoutMain] = stdout.split('\n').map((line) => JSON.parse(line));
    expect(crashed.run).toMatchObject({ stdout: '[one]', exception: 'java.lang.ClassCastException', stopped: null });
    expect(withoutMain).toEqual({ file: valid, diagnostics: [], run: null });
  });
});
