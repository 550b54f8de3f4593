import { isFunctionClass } from '../../types/function-types';
import { printType } from '../../types/print';
import { mapArguments } from '../../types/substitution';
import { effectiveVariance, lowerBound, type Capture, type Type } from '../../types/type';
import { withoutPlatformMarks, writable } from '../writable-type';
import { code, describeUnknown, withArticle } from './phrases';

const LETTERS = ['X', 'Y', 'Z'];

/**
 * Names types within one explanation, without ever saying `CapturedType`. An unknown that stands alone is put in
 * words; one inside another type gets a letter, which `legend` explains.
 */
export class TypeNames {
  private readonly lettered = new Map<number, { letter: string; capture: Capture }>();

  of(type: Type): string {
    const rigid = withoutPlatformMarks(type);
    if (rigid.kind === 'captured' && !this.lettered.has(rigid.capture.id)) {
      return describeUnknown(rigid.capture, (bound) => this.of(bound)) + (rigid.nullable ? ' (or `null`)' : '');
    }
    return code(this.print(type));
  }

  a(type: Type): string {
    const name = this.of(type);
    return name.startsWith('`') ? withArticle(name) : `a value of ${name}`;
  }

  print(type: Type): string {
    return printType(withoutPlatformMarks(type), { captured: ({ capture }) => this.letterOf(capture) });
  }

  /** The type of a value as its owner wrote it, with projections back in place of their unknowns. */
  asWritten(type: Type): Type {
    const rigid = lowerBound(type);
    if (rigid.kind !== 'class' || isFunctionClass(rigid.symbol)) return type;
    const written = mapArguments(rigid, (argument, i) => {
      const unknown = argument.type?.kind === 'captured' && !argument.type.nullable ? argument.type.capture : undefined;
      if (!unknown || this.lettered.has(unknown.id)) return argument;
      const { projection } = unknown;
      const fits = !projection.type || effectiveVariance(rigid.symbol.typeParameters[i].variance, projection.variance);
      return fits ? projection : argument;
    });
    return written === rigid ? type : written;
  }

  /** A sentence for each letter that `text` uses. */
  legend(text: string): string[] {
    const quoted = text.match(/`[^`]+`/g)?.join(' ') ?? '';
    return [...this.lettered.values()]
      .filter(({ letter }) => new RegExp(`\\b${letter}\\b`).test(quoted))
      .map(({ letter, capture }) => `Here \`${letter}\` is ${describeUnknown(capture, (bound) => this.of(bound))}.`);
  }

  private letterOf(capture: Capture): string {
    const { size } = this.lettered;
    const entry = this.lettered.get(capture.id) ?? { letter: LETTERS[size] ?? `X${size}`, capture };
    this.lettered.set(capture.id, entry);
    return entry.letter;
  }
}

/** The nearest type that source can spell, with the projections that its owner wrote. */
export function nearestWritten(type: Type): Type {
  return writable(new TypeNames().asWritten(type));
}
