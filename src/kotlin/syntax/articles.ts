/** A name that starts with a vowel sound. A lone capital is read as its letter. */
const VOWEL_SOUND = /^`(?:[AEIO]|U(?!ni|s[ae]|[A-Z]|\b)|[FHLMNRSX](?![a-z]))/;

/** Puts `an` for each `a` before a quoted name that needs it, so that a message can be written with `a` alone. */
export function withRightArticles(message: string): string {
  return message.replace(/(?<=^|[ (])([Aa]) (?=(`[^`]*`))/g, (whole, article: string, quoted: string) =>
    VOWEL_SOUND.test(quoted) ? `${article}n ` : whole,
  );
}
