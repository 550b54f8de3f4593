/** Finding the class, alias or type parameter that a simple name means. */
import type { Identifier } from '../syntax/ast';
import type { ClassSymbol, ClassifierSymbol } from '../types/symbol';
import { ERROR_TYPE, UNSUPPORTED_TYPE, type ErrorType } from '../types/type';
import type { DeclaredClass } from './class';
import type { ImportLevel } from './imports';
import { isClassifier, type Scope } from './scope';
import { superclassChain } from './supertypes';
import { isVisible } from './visibility';

/** The nearest visible classifier, or failing that the nearest invisible one. */
export function findClassifier(name: string, scope: Scope): ClassifierSymbol | undefined {
  let invisible: ClassifierSymbol | undefined;
  for (let level: Scope | undefined = scope; level; level = level.parent) {
    const found = level.staticsOf
      ? inheritedClassifier(level.staticsOf, name)
      : level.named(name).findLast(isClassifier);
    if (!found) continue;
    if (found.kind === 'typeParameter' || isVisible(found, scope)) return found;
    invisible ??= found;
  }
  const { imports } = scope.unit;
  if (imports.importsUnknown(name)) return undefined;
  for (const level of imports.levels(name)) {
    const found = importedClassifier(level);
    if (found) return found;
  }
  return invisible;
}

/** A nested class that the body of `symbol` may name without a qualifier. */
function inheritedClassifier(symbol: ClassSymbol, name: string): ClassifierSymbol | undefined {
  const own = nestedIn(symbol, name);
  if (own || !(symbol as DeclaredClass).inheritance.superclass) return own;
  for (const owner of superclassChain(symbol)) {
    const found = nestedIn(owner, name);
    if (found) return found;
  }
  return undefined;
}

function nestedIn(symbol: ClassSymbol, name: string): ClassifierSymbol | undefined {
  const { nested } = symbol;
  return nested.size === 0 ? undefined : (nested.get(name) ?? symbol.companion?.nested.get(name));
}

function importedClassifier(level: ImportLevel): ClassifierSymbol | undefined {
  return (
    level.symbols.find(isClassifier) ?? level.classes.map(({ owner, name }) => owner.nested.get(name)).find(Boolean)
  );
}

/** Reports a simple name that was not found, unless it may come from somewhere that is not modelled. */
export function reportUnresolved(name: Identifier, scope: Scope, message: string): ErrorType {
  const { imports, reporter } = scope.unit;
  if (name.text === '') return ERROR_TYPE;
  const unmodelled = imports.unmodelledClass(name.text);
  if (unmodelled) reporter.unsupported(name, `\`${unmodelled}\``);
  const inheritsUnknown = scope.enclosingClasses().some((symbol) => symbol.hasUnknownSupertype);
  if (unmodelled || inheritsUnknown || imports.hasUnknownStar || imports.importsUnknown(name.text))
    return UNSUPPORTED_TYPE;
  reporter.error('UNRESOLVED_REFERENCE', name, message);
  return ERROR_TYPE;
}
