import { annotationName, includesModifier, type Annotation, type Modified, type Modifier } from '../syntax/ast';
import type { ClassSymbol, Source, Visibility } from '../types/symbol';
import type { Scope } from './scope';

const VISIBILITIES: readonly string[] = ['public', 'private', 'protected', 'internal'];
const isVisibility = ({ keyword }: Modifier): boolean => VISIBILITIES.includes(keyword);
const UNMODIFIED = modifiersOnly();

/** What every named declaration has. */
export abstract class Declared {
  // Declared only: V8 defines a base class's fields slowly once it has several subclasses.
  declare readonly name: string;
  declare readonly source: Source;
  /** The scope that the declaration stands in. */
  declare readonly outerScope: Scope;
  declare readonly owner: ClassSymbol | undefined;
  declare memo: unknown[] | undefined;
  declare protected readonly writtenVisibility: Visibility | undefined;
  declare private readonly modifiers: readonly Modifier[];
  declare private readonly annotations: readonly Annotation[];

  constructor(name: string, header: Modified | undefined, outerScope: Scope, owner: ClassSymbol | undefined) {
    this.name = name;
    const { modifiers, annotations } = header ?? UNMODIFIED;
    this.modifiers = modifiers;
    this.annotations = annotations;
    this.outerScope = outerScope;
    this.owner = owner;
    this.source = outerScope.unit.source;
    this.memo = undefined;
    this.writtenVisibility = modifiers.find(isVisibility)?.keyword as Visibility | undefined;
  }

  has(modifier: string): boolean {
    return includesModifier(this.modifiers, modifier);
  }

  annotation(name: string): Annotation | undefined {
    for (const annotation of this.annotations) {
      if (annotationName(annotation) === name) return annotation;
    }
    return undefined;
  }

  get visibility(): Visibility {
    if (this.isInBody) return 'local';
    return this.writtenVisibility ?? 'public';
  }

  protected get isInBody(): boolean {
    return !this.owner && !!this.outerScope.container;
  }
}

export function modifiersOnly(...keywords: string[]): Modified {
  return { modifiers: keywords.map((keyword) => ({ keyword, start: 0, end: 0 })), annotations: [] };
}
