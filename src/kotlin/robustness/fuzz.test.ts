import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../service';
import { tokenize } from '../syntax/lexer';
import { MARKED_FILES } from '../testdata/files';

/** `FUZZ_CUTS=100000 npm run test:unit -- fuzz` tries every cut of every file. */
const CUTS_PER_FILE = Number(process.env.FUZZ_CUTS ?? 3);

const VALID = `sealed interface Result<out T>
data class Ok<T>(val value: T) : Result<T>
object None : Result<Nothing>
class Pen<T : Any>(private val items: MutableList<in T>) {
  operator fun plusAssign(item: T) { items.add(item) }
}
inline fun <reified R> Result<*>.keep(test: R.() -> Boolean = { true }) = when (this) {
  is Ok -> (value as? R)?.takeIf(test)
  None -> null
}
fun main() {
  val pen: Pen<Int>
  try { pen = Pen(ArrayList<Any>()) } finally { }
  for ((_, n) in listOf(1).withIndex()) pen += Ok("$n").keep<Int> { this > 0 } ?: break
}
`;

function expectAnAnswer(source) {
  const isInside = ({ start, end }) => 0 <= start && start <= end && end <= source.length;
  const faults = check(source).filter((problem) => problem.code === 'INTERNAL_ERROR' || !isInside(problem));
  expect(faults, source).toEqual([]);
}

const without = (source, token) => `${source.slice(0, token.start)} ${source.slice(token.end)}`;

test('the file that is cut up below is valid', () => {
  expect(check(VALID).filter(({ severity }) => severity !== 'info')).toEqual([]);
});

test('a valid file cut off after any token gets an answer', () => {
  for (const token of tokenize(VALID, [])) expectAnAnswer(VALID.slice(0, token.end));
});

test('a valid file with any one token deleted gets an answer', () => {
  for (const token of tokenize(VALID, [])) expectAnAnswer(without(VALID, token));
});

test.each(MARKED_FILES)('%s, cut short or missing a token, gets an answer', (_name, source) => {
  const tokens = tokenize(source, []);
  const count = Math.min(CUTS_PER_FILE, tokens.length);
  const [chosen] = fc.sample(fc.subarray(tokens, { minLength: count, maxLength: count }), { seed: 3, numRuns: 1 });
  for (const token of chosen) {
    expectAnAnswer(source.slice(0, token.end));
    expectAnAnswer(without(source, token));
  }
});
