/** `Pattern` and `Matcher`, on which Kotlin's `Regex` is built. */
import { objectArray } from '../../runtime/arrays';
import { classNamed } from '../../runtime/classes';
import { fail, illegalArgument, illegalState } from '../../runtime/exceptions';
import { unsupported } from '../../runtime/halt';
import { reserve, spend } from '../../runtime/limits';
import type { NativeModule } from '../../runtime/native';
import { stringOf } from '../../runtime/protocols';
import { Instance, type Value } from '../../runtime/values';
import { describeFault } from './regex-faults';
import { END_OF_INPUT, translate } from './regex-syntax';

export class Pattern extends Instance {
  readonly search: RegExp;
  readonly prefix: RegExp;
  readonly whole: RegExp;

  constructor(
    readonly pattern: string,
    readonly flags = 0,
  ) {
    super(classNamed('java.util.regex.Pattern'));
    const translation = translate(pattern, flags);
    try {
      this.search = new RegExp(translation.source, `${translation.flags}g`);
    } catch {
      fail('java.util.regex.PatternSyntaxException', describeFault(pattern));
    }
    this.prefix = new RegExp(translation.source, `${translation.flags}y`);
    this.whole = new RegExp(`(?:${translation.source})${END_OF_INPUT}`, `${translation.flags}y`);
  }

  get groupCount(): number {
    return new RegExp(`${this.search.source}|`, this.search.flags).exec('')!.length - 1;
  }

  /** With a limit of zero, empty strings at the end are dropped. */
  split(text: string, limit: number): string[] {
    const matcher = new Matcher(this, text);
    const parts: string[] = [];
    let start = 0;
    while ((limit <= 0 || parts.length < limit - 1) && matcher.find()) {
      const [from, to] = matcher.span();
      if (to > 0) parts.push(text.slice(start, from));
      start = to;
    }
    if (start === 0) return [text];
    parts.push(text.slice(start));
    while (limit === 0 && parts.at(-1) === '') parts.pop();
    return parts;
  }
}

type Group = number | string;

export class Matcher extends Instance {
  regionStart = 0;
  private match: RegExpExecArray | null = null;
  private searchFrom = 0;

  constructor(
    readonly pattern: Pattern,
    readonly text: string,
  ) {
    super(classNamed('java.util.regex.Matcher'));
  }

  find(from = this.searchFrom): boolean {
    if (!this.attempt(this.pattern.search, from)) return false;
    const [start, end] = this.span();
    this.searchFrom = end === start ? end + ((this.text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1) : end;
    return true;
  }

  matches(): boolean {
    return this.attempt(this.pattern.whole, this.regionStart);
  }

  attempt(regex: RegExp, from: number): boolean {
    spend(16);
    regex.lastIndex = from;
    this.match = regex.exec(this.text);
    return this.match !== null;
  }

  /** Both ends are -1 for a group that took no part in the match. */
  span(group: Group = 0): [number, number] {
    const indices = this.match?.indices ?? illegalState('No match found');
    if (typeof group === 'string') {
      if (!indices.groups || !(group in indices.groups)) illegalArgument(`No group with name <${group}>`);
      return indices.groups[group] ?? [-1, -1];
    }
    if (group < 0 || group >= indices.length) fail('java.lang.IndexOutOfBoundsException', `No group ${group}`);
    return indices[group] ?? [-1, -1];
  }

  group(group: Group = 0): string | null {
    const [start, end] = this.span(group);
    return start < 0 ? null : this.text.slice(start, end);
  }

  replace(template: string, all: boolean): string {
    let result = '';
    let copied = 0;
    for (let found = this.find(0); found; found = all && this.find()) {
      const [start, end] = this.span();
      const replacement = this.expand(template);
      reserve(replacement.length);
      result += this.text.slice(copied, start) + replacement;
      copied = end;
    }
    return result + this.text.slice(copied);
  }

  private expand(template: string): string {
    return template.replace(
      /\\([^]?)|\$(?:\{(\w+)\}|(\d+))?/g,
      (_, escaped: string | undefined, name: string | undefined, digits: string | undefined, index: number) => {
        if (escaped !== undefined) return escaped || illegalArgument('character to be escaped is missing');
        if (name) return this.group(name) ?? '';
        if (!digits)
          illegalArgument(`Illegal group reference${index === template.length - 1 ? ': group index is missing' : ''}`);
        // A reference takes as many digits as still name a group.
        let length = digits.length;
        while (length > 1 && Number(digits.slice(0, length)) >= this.match!.length) length--;
        return (this.group(Number(digits.slice(0, length))) ?? '') + digits.slice(length);
      },
    );
  }
}

const patternOf = ({ pattern }: Pattern): string => pattern;

export const regex: NativeModule = {
  classes: {
    'java.util.regex.Pattern': {
      methods: {
        pattern: patternOf,
        toString: patternOf,
        flags: ({ flags }: Pattern) => flags,
        matcher: (self: Pattern, input: Value) => new Matcher(self, stringOf(input)),
        split: (self: Pattern, input: Value, limit = 0) =>
          objectArray('kotlin.String', self.split(stringOf(input), limit)),
      },
    },
    'java.util.regex.Matcher': {
      methods: {
        pattern: (self: Matcher) => self.pattern,
        'find/0': (self: Matcher) => self.find(),
        'find/1': (self: Matcher, from: number) =>
          from < 0 || from > self.text.length
            ? fail('java.lang.IndexOutOfBoundsException', 'Illegal start index')
            : self.find(from),
        matches: (self: Matcher) => self.matches(),
        lookingAt: (self: Matcher) => self.attempt(self.pattern.prefix, self.regionStart),
        group: (self: Matcher, group?: Group) => self.group(group),
        start: (self: Matcher, group?: Group) => self.span(group)[0],
        end: (self: Matcher, group?: Group) => self.span(group)[1],
        groupCount: (self: Matcher) => self.pattern.groupCount,
        'replaceAll(String)': (self: Matcher, template: string) => self.replace(template, true),
        'replaceFirst(String)': (self: Matcher, template: string) => self.replace(template, false),
        // `Regex.matchAt` asks for these, and they are how JavaScript always matches.
        useAnchoringBounds: (self: Matcher, anchoring: boolean) => (anchoring ? unsupported('anchoring bounds') : self),
        useTransparentBounds: (self: Matcher, transparent: boolean) =>
          transparent ? self : unsupported('opaque bounds'),
        region: (self: Matcher, start: number, end: number) =>
          end === self.text.length ? Object.assign(self, { regionStart: start }) : unsupported('`Matcher.region`'),
      },
    },
  },
  functions: {
    'java.util.regex.Pattern': {
      compile: (pattern: string, flags?: number) => new Pattern(pattern, flags),
      matches: (pattern: string, input: Value) => new Matcher(new Pattern(pattern), stringOf(input)).matches(),
      quote: (text: string) => `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
    },
    'java.util.regex.Matcher': { quoteReplacement: (text: string) => text.replace(/[\\$]/g, '\\$&') },
  },
};
