/** Reading the annotations of declarations, the library's included. */
import { findClassifier } from '../symbols/classifiers';
import { Declared } from '../symbols/declared';
import { classBehind } from '../symbols/type-alias';
import { annotationName, unwrap, type Annotation, type Expression } from '../syntax/ast';
import type { ClassSymbol, KotlinSymbol } from '../types/symbol';

/** The argument for a parameter, whether it is given by name or by position. */
export function annotationArgument(annotation: Annotation, name: string, position: number): Expression | undefined {
  const positional = annotation.args[position]?.name ? undefined : annotation.args[position];
  return (annotation.args.find((argument) => argument.name?.text === name) ?? positional)?.value;
}

/** The text of a plain string, or the last name of `Level.ERROR`. */
export function spelling(expression: Expression | undefined): string | undefined {
  const value = expression && unwrap(expression);
  if (value?.kind === 'name' || value?.kind === 'member') return value.name.text;
  return value?.kind === 'string' && value.parts.every((part) => typeof part === 'string')
    ? value.parts.join('')
    : undefined;
}

/** The classes of annotations that are written in the declaration of `place`. */
export function annotationClasses(annotations: readonly Annotation[], place: KotlinSymbol): ClassSymbol[] {
  if (annotations.length === 0 || !(place instanceof Declared)) return [];
  return annotations.flatMap((annotation) => {
    const found = findClassifier(annotationName(annotation), place.outerScope);
    return (found && found.kind !== 'typeParameter' && classBehind(found)) || [];
  });
}

export function annotationClassesOf(symbol: KotlinSymbol): ClassSymbol[] {
  const { declaration } = symbol;
  return declaration && 'annotations' in declaration ? annotationClasses(declaration.annotations, symbol) : [];
}
