import { annotationName, hasModifier } from '../../src/kotlin/syntax/ast';
import type * as ast from '../../src/kotlin/syntax/ast';

const API_VERSION = 2.4;

function version(argument: ast.Argument | undefined): number {
  return argument?.value.kind === 'string' ? parseFloat(String(argument.value.parts[0])) : NaN;
}

function hides(annotation: ast.Annotation): boolean {
  const { args } = annotation;
  switch (annotationName(annotation)) {
    case 'Deprecated':
      return args.some(({ value }) => value.kind === 'member' && value.name.text === 'HIDDEN');
    case 'DeprecatedSinceKotlin':
      return version(args.find(({ name }) => name?.text === 'hiddenSince')) <= API_VERSION;
    case 'SinceKotlin':
      return version(args[0]) > API_VERSION;
    default:
      return false;
  }
}

/** Whether no code on the JVM can name the declaration. */
export function isAbsent(declaration: ast.Modified): boolean {
  return hasModifier(declaration, 'expect') || declaration.annotations.some(hides);
}

/** Whether the checker needs it. Internal aliases, interfaces and annotations appear in public signatures. */
export function isApi(declaration: ast.Declaration): boolean {
  if (declaration.kind === 'class' && declaration.keyword.keyword === 'interface') return true;
  if (hasModifier(declaration, 'private')) return false;
  return (
    !hasModifier(declaration, 'internal') || declaration.kind === 'typeAlias' || hasModifier(declaration, 'annotation')
  );
}
