/** From a symbol back to the parts of its declaration, and from a node to its symbol. */
import { Declared } from '../../symbols/declared';
import type * as ast from '../../syntax/ast';
import { NONE } from '../../syntax/lists';
import type { CallableSymbol, ClassSymbol, KotlinSymbol, TypeParameterSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import type { CheckContext, Rule } from '../rule';

export function findModifier(node: ast.Modified, ...keywords: string[]): ast.Modifier | undefined {
  for (const modifier of node.modifiers) if (keywords.includes(modifier.keyword)) return modifier;
  return undefined;
}

/** The name, or for something without a declaration of its own, the name of its class. */
export function nameSpan(symbol: KotlinSymbol): ast.Span {
  const { declaration } = symbol;
  if (!declaration) return 'owner' in symbol && symbol.owner ? nameSpan(symbol.owner) : { start: 0, end: 0 };
  if ('name' in declaration) return declaration.name;
  return declaration.kind === 'constructor' ? constructorHeader(declaration) : declaration;
}

export function constructorHeader({ start, end, delegation, body }: ast.ConstructorDeclaration): ast.Span {
  return { start, end: (delegation ?? body)?.start ?? end };
}

/** From `class` or `object` to the end of the name. */
export function classHeader({ declaration: { keyword, name } }: ClassSymbol): ast.Span {
  return { start: keyword.start, end: Math.max(keyword.end, name.end) };
}

/** How a message starts to speak of a class. */
export function describeClass(symbol: ClassSymbol): string {
  return symbol.name ? `\`${symbol.name}\`` : 'This object';
}

/** The written type of a variable, or of a function's result. */
export function resultRef({ declaration }: CallableSymbol): ast.TypeRef | undefined {
  if (declaration?.kind === 'function') return declaration.returnType;
  return declaration && 'type' in declaration ? declaration.type : undefined;
}

/** In the order of `bounds`. */
export function boundRefs({ declaration, container, name }: TypeParameterSymbol): ast.TypeRef[] {
  const generic = container.declaration;
  const constraints = generic && 'constraints' in generic ? generic.constraints : [];
  const later = constraints.filter((constraint) => constraint.name.text === name).map(({ bound }) => bound);
  return declaration?.bound ? [declaration.bound, ...later] : later;
}

export interface WrittenSupertype {
  entry: ast.SupertypeEntry;
  type: Type;
}

/** Each entry of the supertype list with its type, whether or not it can be inherited from. */
export function writtenSupertypes(symbol: ClassSymbol): readonly WrittenSupertype[] {
  if (symbol.declaration.supertypes.length === 0) return NONE;
  // Asking for the supertypes is what resolves the entries.
  if (!(symbol instanceof Declared) || symbol.supertypes.length === 0) return [];
  const { typeRefs } = symbol.outerScope.unit.bindings;
  const written: WrittenSupertype[] = [];
  for (const entry of symbol.declaration.supertypes) {
    const type = typeRefs.get(entry.type);
    if (type) written.push({ entry, type });
  }
  return written;
}

export function forClasses(check: (symbol: ClassSymbol, context: CheckContext) => void): Rule {
  return {
    class(node, context) {
      const symbol = context.semantics.symbols.get(node);
      if (symbol?.kind === 'class') check(symbol, context);
    },
  };
}

/** A rule for named functions, and for properties and local variables, a constructor's `val` included. */
export function forCallables(check: (symbol: CallableSymbol, context: CheckContext) => void): Rule {
  const visit = (node: ast.FunctionDeclaration | ast.PropertyDeclaration, context: CheckContext): void => {
    const symbol = context.semantics.symbols.get(node);
    if (node.name.text && (symbol?.kind === 'function' || symbol?.kind === 'variable')) check(symbol, context);
  };
  return {
    function: visit,
    property: visit,
    parameter(node, context) {
      const symbol = node.binding && context.semantics.constructorProperties.get(node);
      if (symbol && node.name.text) check(symbol, context);
    },
  };
}

/** Whether a subclass could override it. */
export function isOverridable({ owner, modality }: CallableSymbol): boolean {
  return !!owner && modality !== 'final' && (owner.modality !== 'final' || owner.classKind === 'enum');
}

export function canHaveAbstractMembers(symbol: ClassSymbol): boolean {
  return symbol.modality === 'abstract' || symbol.modality === 'sealed' || symbol.classKind === 'enum';
}
