/** `java.lang.Character`. Most of its functions take either a `Char` or a code point. */
import { primitiveArray } from '../../runtime/arrays';
import { nativesFor, type NativeModule } from '../../runtime/native';
import { char, type Boxed } from '../../runtime/values';

type Character = Boxed | number;

const codeOf = (character: Character): number => (typeof character === 'number' ? character : character.value);
const textOf = (character: Character): string => String.fromCodePoint(codeOf(character));

const TESTS: Record<string, RegExp> = {
  isLetter: /\p{L}/u,
  isDigit: /\p{Nd}/u,
  isLetterOrDigit: /[\p{L}\p{Nd}]/u,
  isAlphabetic: /\p{Alphabetic}/u,
  isUpperCase: /\p{Uppercase}/u,
  isLowerCase: /\p{Lowercase}/u,
  isTitleCase: /\p{Lt}/u,
  isSpaceChar: /\p{Z}/u,
  // eslint-disable-next-line no-control-regex -- Java counts the four separator controls as white space.
  isWhitespace: /(?![\u00a0\u2007\u202f])[\p{Z}\t-\r\x1c-\x1f]/u,
  isISOControl: /\p{Cc}/u,
  isDefined: /\P{Cn}/u,
  isJavaIdentifierStart: /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u,
  isJavaIdentifierPart: /[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}]/u,
  isHighSurrogate: /^[\ud800-\udbff]$/,
  isLowSurrogate: /^[\udc00-\udfff]$/,
};

/** In the order of the JDK's numbers for them, which skip 17. */
const CATEGORIES = 'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cn Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf'.split(
  ' ',
);

/** A character whose other case is several characters stays as it is. */
function withCase(text: string, changed: string): string {
  return changed.length === text.length ? changed : text;
}

const upper = (text: string): string => withCase(text, text.toUpperCase());
const lower = (text: string): string => withCase(text, text.toLowerCase());

/** The four digraphs are the only letters whose title case is not their upper case. */
const title = (text: string): string => [...'ǅǈǋǲ'].find((digraph) => upper(digraph) === upper(text)) ?? upper(text);

export function foldCase(text: string): string {
  return Array.from(text, (character) => lower(upper(character))).join('');
}

function mapping(change: (text: string) => string): (character: Character) => Character {
  return (character) => {
    const code = change(textOf(character)).codePointAt(0)!;
    return typeof character === 'number' ? code : char(code);
  };
}

export function digitOf(code: number, radix: number): number {
  let value = code < 128 ? parseInt(String.fromCharCode(code), 36) : NaN;
  if (code >= 128 && TESTS.isDigit.test(textOf(code))) {
    // Every script's digits are runs of ten.
    let zero = code;
    while (TESTS.isDigit.test(textOf(zero - 1))) zero--;
    value = (code - zero) % 10;
  }
  return value < radix ? value : -1;
}

export const characters: NativeModule = {
  functions: {
    'java.lang.Character': {
      ...nativesFor(Object.keys(TESTS), (name) => ({
        [name]: (character: Character) => TESTS[name].test(textOf(character)),
      })),
      toUpperCase: mapping(upper),
      toLowerCase: mapping(lower),
      toTitleCase: mapping(title),
      digit: (character: Character, radix: number) => digitOf(codeOf(character), radix),
      getNumericValue: (character: Character) => digitOf(codeOf(character), 36),
      forDigit: (digit: number, radix: number) =>
        char(digit >= 0 && digit < radix ? digit.toString(radix).charCodeAt(0) : 0),
      getType: (character: Character) =>
        CATEGORIES.findIndex((category) => new RegExp(`\\p{${category}}`, 'u').test(textOf(character))),
      toString: textOf,
      toChars: (code: number) =>
        primitiveArray(
          'Char',
          textOf(code)
            .split('')
            .map((unit) => char(unit.charCodeAt(0))),
        ),
      charCount: (code: number) => (code > 0xffff ? 2 : 1),
      valueOf: (character: Boxed) => character,
      compare: (a: Boxed, b: Boxed) => a.value - b.value,
    },
  },
};
