/** A few locales. All have the root's rules for case, and some write numbers in their own way. */
import { classNamed } from '../../runtime/classes';
import { unsupported } from '../../runtime/halt';
import { nativesFor, type NativeModule } from '../../runtime/native';
import { hashCodeOf } from '../../runtime/protocols';
import { Instance, type Value } from '../../runtime/values';

const NAMES: Record<string, string> = {
  ROOT: '',
  ENGLISH: 'en',
  US: 'en_US',
  UK: 'en_GB',
  GERMAN: 'de',
  GERMANY: 'de_DE',
  ITALY: 'it_IT',
  FRENCH: 'fr',
  FRANCE: 'fr_FR',
  getDefault: 'en_US',
};

/** The languages with a decimal comma, and what each puts between thousands. */
const GROUP_SEPARATORS: Record<string, string | undefined> = { de: '.', it: '.', fr: '\u202f' };

export class Locale extends Instance {
  readonly language: string;
  readonly country: string;

  constructor(readonly name: string) {
    super(classNamed('java.util.Locale'));
    if (!Object.values(NAMES).includes(name)) unsupported(`the locale ${name}`);
    [this.language, this.country = ''] = name.split('_');
  }
}

export const writesNumbersAsRoot = (locale: Value): boolean =>
  !(locale instanceof Locale && GROUP_SEPARATORS[locale.language]);

/** Rewrites a number that is written as in the root locale. Any value but a `Locale` stands for the default. */
export function localizeNumber(text: string, locale: Value): string {
  const separator = locale instanceof Locale && GROUP_SEPARATORS[locale.language];
  return separator ? text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : separator)) : text;
}

export const locales: NativeModule = {
  classes: {
    'java.util.Locale': {
      methods: {
        '<init>': (_: Value, ...parts: string[]) => new Locale(parts.join('_')),
        getLanguage: ({ language }: Locale) => language,
        getCountry: ({ country }: Locale) => country,
        equals: ({ name }: Locale, other: Value) => other instanceof Locale && other.name === name,
        hashCode: ({ language, country }: Locale) => (hashCodeOf(language) * 31 ** 3 + hashCodeOf(country) * 31) | 0,
        toString: ({ name }: Locale) => name,
      },
    },
  },
  functions: {
    'java.util.Locale': nativesFor(Object.keys(NAMES), (key) => ({ [key]: () => new Locale(NAMES[key]) })),
  },
};
