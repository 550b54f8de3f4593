/** Constructors and initializers, in the JVM's order. */
import type * as ast from '../../syntax/ast';
import type { ClassSymbol, FunctionSymbol, VariableSymbol } from '../../types/symbol';
import { classFor, enumEntryOf, hasSurroundings, initialValueOf, SURROUNDINGS } from '../runtime/classes';
import { erase } from '../runtime/erasure';
import type { Method } from '../runtime/frame';
import type { Instance } from '../runtime/values';
import { lazyMethod, type Builder, type RoutinePlan } from './builder';
import { compileCall, emitImplicitConstruction, invocation } from './calls';
import { compileDelegate } from './delegates';
import { compileExpression } from './expressions';
import { lastArgument } from './functions';
import { homeOf, surroundingsReader } from './homes';
import { anyErasure, coerce, discard, type Operand } from './operand';
import { writeOwnStorage } from './properties';
import { readReceiver } from './receivers';
import { compileBlock } from './statements';
import { readLocal } from './variables';

function bindSelf(b: Builder, cls: ClassSymbol): Operand {
  return b.bind(cls, { cls: classFor(cls), nullable: false });
}

/** Returns how many arguments there are. */
export function bindConstructorArguments(
  b: Builder,
  { owner, parameters }: Pick<FunctionSymbol, 'owner' | 'parameters'>,
): number {
  bindSelf(b, owner!);
  for (const parameter of parameters) b.bind(parameter, erase(parameter.type));
  if (hasSurroundings(owner!)) b.bind(SURROUNDINGS, anyErasure());
  return b.scope.bindings.size;
}

function constructorPlan(cls: ClassSymbol, nodes: RoutinePlan['nodes'], emit: RoutinePlan['emit']): RoutinePlan {
  return { name: `${classFor(cls).jvmName}.<init>`, home: homeOf(cls), inlined: false, nodes, emit };
}

/** Without a symbol, it is the constructor of an object. */
export function classConstructor(cls: ClassSymbol, symbol: FunctionSymbol | undefined): Method {
  const declaration = symbol?.declaration as ast.ConstructorDeclaration | undefined;
  const secondary = declaration?.primary === false ? declaration : undefined;
  const emit = (b: Builder): void => {
    const count = bindConstructorArguments(b, { owner: cls, parameters: symbol?.parameters ?? [] });
    const self = readReceiver(b, cls);
    const field = classFor(cls).fieldIndex(SURROUNDINGS);
    if (field !== undefined) b.evaluate(({ slots }) => ((slots[0] as Instance).fields[field] = slots[count - 1]));
    if (secondary) emitSecondary(b, cls, symbol!, secondary, self);
    else emitPrimary(b, cls, symbol, self);
    b.return(self.code);
  };
  const nodes = secondary ? [secondary] : initializersOf(cls);
  return lazyMethod(() => constructorPlan(cls, nodes, emit), hasSurroundings(cls) ? lastArgument : undefined);
}

function initializersOf({ declaration }: ClassSymbol): ast.Node[] {
  return declaration.members.filter(({ kind }) => kind === 'property' || kind === 'initializer');
}

function emitSuperCall(b: Builder, cls: ClassSymbol, caller: ast.Node | undefined, self: Operand): void {
  b.statement(caller ?? cls.declaration, () => {
    const call = caller && b.semantics.calls.get(caller);
    if (call) return b.withTemporaries(() => discard(b, compileCall(b, call, { self })));
    const superclass = classFor(cls).superclass?.symbol;
    if (superclass && superclass.qualifiedName !== 'kotlin.Any') emitImplicitConstruction(b, superclass, self);
  });
}

function emitPrimary(b: Builder, cls: ClassSymbol, symbol: FunctionSymbol | undefined, self: Operand): void {
  const { supertypes } = cls.declaration;
  emitSuperCall(b, cls, enumEntryOf(cls)?.declaration ?? supertypes.find(({ args }) => args), self);
  for (const parameter of symbol?.parameters ?? []) {
    const property = cls.members.get(parameter.name)?.find(({ declaration }) => declaration === parameter.declaration);
    if (property) writeOwnStorage(b, property as VariableSymbol, readLocal(b, parameter));
  }
  for (const entry of supertypes) {
    const { delegate } = entry;
    if (!delegate) continue;
    const field = classFor(cls).fieldIndex(entry)!;
    b.statement(delegate, () => {
      const { code } = compileExpression(b, delegate);
      b.evaluate((frame) => ((frame.slots[0] as Instance).fields[field] = code(frame)));
    });
  }
  emitInitializers(b, cls);
}

function emitSecondary(
  b: Builder,
  cls: ClassSymbol,
  symbol: FunctionSymbol,
  declaration: ast.ConstructorDeclaration,
  self: Operand,
): void {
  emitSuperCall(b, cls, declaration.delegation ?? declaration, self);
  if (declaration.delegation?.target !== 'this') {
    const initialize = sharedInitializers(cls);
    b.call(invocation(() => initialize, [self], declaration.start));
  }
  if (!declaration.body) return;
  const exit = { label: b.newLabel() };
  b.scope.exits.set(symbol, exit);
  compileBlock(b, declaration.body, undefined);
  b.place(exit.label);
}

const initializers = new WeakMap<ClassSymbol, Method>();

/** A class without a primary constructor runs its initializers from each constructor that calls `super`. */
function sharedInitializers(cls: ClassSymbol): Method {
  const emit = (b: Builder): void => {
    const self = bindSelf(b, cls);
    emitInitializers(b, cls);
    b.return(self.code);
  };
  if (!initializers.has(cls)) {
    initializers.set(
      cls,
      lazyMethod(
        () => ({ ...constructorPlan(cls, initializersOf(cls), emit), inlined: true }),
        surroundingsReader(cls),
      ),
    );
  }
  return initializers.get(cls)!;
}

function emitInitializers(b: Builder, cls: ClassSymbol): void {
  for (const member of cls.declaration.members) {
    if (member.kind === 'initializer') compileBlock(b, member.body, undefined);
    if (member.kind !== 'property') continue;
    const property = cls.members.get(member.name.text)?.find(({ declaration }) => declaration === member);
    if (property && !property.has('const') && !storesDefault(property as VariableSymbol))
      emitPropertyInitializer(b, property as VariableSymbol);
  }
}

/** kotlinc leaves out an initializer that stores what the field already holds, which a superclass's constructor can tell. */
function storesDefault(property: VariableSymbol): boolean {
  const { initializer } = property.declaration as ast.PropertyDeclaration;
  if (initializer?.kind === 'null') return true;
  const isZero = (initializer?.kind === 'integer' || initializer?.kind === 'boolean') && !initializer.value;
  return isZero && initialValueOf(property) !== null;
}

export function emitPropertyInitializer(b: Builder, property: VariableSymbol): void {
  const { initializer, delegate } = property.declaration as ast.PropertyDeclaration;
  if (!initializer && !delegate) return;
  b.statement(property.declaration!, () =>
    b.withTemporaries(() => {
      const value = initializer ? compileExpression(b, initializer) : compileDelegate(b, property);
      if (property.has('const')) b.return(coerce(value, erase(property.type)).code);
      else writeOwnStorage(b, property, value);
    }),
  );
}
