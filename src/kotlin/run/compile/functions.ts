/** The bodies of functions and lambdas, and local declarations. */
import type * as ast from '../../syntax/ast';
import { isUnit } from '../../types/builtins';
import type { CallableSymbol, ClassSymbol, FunctionSymbol } from '../../types/symbol';
import { classFor } from '../runtime/classes';
import { erase, erasureNamed, jvmClassOf, type Erasure } from '../runtime/erasure';
import type { Environment, Method } from '../runtime/frame';
import { OBJECT_BYTES, reserve } from '../runtime/limits';
import { specialisedSupertypes } from '../runtime/reified';
import { lambdaClass } from '../runtime/sam';
import { Closure, reveal, type Instance, type Value } from '../runtime/values';
import { capture, lazyMethod, type Builder } from './builder';
import { invocation, newInstance } from './calls';
import { classConstructor } from './constructors';
import { emitDefaults } from './defaults';
import { homeOf, isLocalFunction, setLocalHome, surroundingsReader, traceName } from './homes';
import { emitReturn, markTailCalls } from './jumps';
import { anyErasure, coerce, inSlot, isUnitErasure, saved, unreachable, type Operand } from './operand';
import { compileStatement, isExpression } from './statements';
import { dependsOnReified, reifiedParameters, reify } from './type-operators';
import { declareParameter } from './variables';

export function bindReceivers(b: Builder, symbol: CallableSymbol): void {
  if (symbol.owner && !symbol.static)
    b.bind(symbol.owner, { cls: jvmClassOf(classFor(symbol.owner)), nullable: false });
  if (symbol.receiverType) b.bind(symbol, erase(symbol.receiverType));
}

export function bindHiddenArguments(b: Builder, symbol: CallableSymbol): void {
  for (const parameter of reifiedParameters(symbol)) b.bind(parameter, anyErasure());
  for (const parameter of symbol.contextParameters ?? []) b.bind(parameter, erase(parameter.type));
}

/** Binds the arguments in the order that every call passes them. Returns how many there are. */
export function bindArguments(b: Builder, symbol: FunctionSymbol): number {
  bindReceivers(b, symbol);
  for (const parameter of symbol.parameters) b.bind(parameter, erase(parameter.type));
  bindHiddenArguments(b, symbol);
  if (isLocalFunction(symbol)) b.bind({}, anyErasure());
  return b.scope.bindings.size;
}

export const lastArgument = (args: Value[]): Environment => reveal<Environment>(args.at(-1));

export function environmentReader(symbol: FunctionSymbol): ((args: Value[]) => Environment) | undefined {
  return isLocalFunction(symbol) ? lastArgument : surroundingsReader(symbol.owner);
}

/** Absent if the function has no body. */
export function functionMethod(symbol: FunctionSymbol): Method | undefined {
  const body = symbol.declaration?.body;
  if (!body) return undefined;
  const emit = (b: Builder): void => {
    bindArguments(b, symbol);
    if (symbol.has('tailrec')) {
      b.tail = { symbol, start: b.newLabel(), calls: new Set() };
      b.place(b.tail.start);
      if (body.kind !== 'block' || isUnit(symbol.returnType)) markTailCalls(b, body);
    }
    emitBody(b, symbol, body, erase(symbol.returnType));
  };
  return lazyMethod(
    () => ({ name: traceName(symbol), home: homeOf(symbol), inlined: symbol.has('inline'), nodes: [body], emit }),
    environmentReader(symbol),
  );
}

/** `target` is what a `return` names. The last statement of a lambda's body is its result. */
export function emitBody(b: Builder, target: object, body: ast.Expression, type: Erasure, ofLambda = false): void {
  const exit = { label: b.newLabel(), result: { slot: b.newSlot(), type } };
  b.scope.exits.set(target, exit);
  const statements = body.kind === 'block' ? body.statements : [body];
  const last = statements.at(-1);
  const result =
    (ofLambda || body.kind !== 'block') && !isUnitErasure(type) && last && isExpression(last) ? last : undefined;
  for (const statement of statements) if (statement !== result) compileStatement(b, statement);
  b.statement(result ?? body, () => emitReturn(b, { ...exit, depth: 0 }, result));
  b.place(exit.label);
  b.return((frame) => frame.slots[exit.result.slot]);
}

/** Puts the arguments where the function's own are, and starts it again. */
export function emitTailCall(b: Builder, receivers: Operand[], values: Operand[]): Operand {
  const copies = [...receivers, ...values].map((operand) => saved(b, { ...operand, stable: false }));
  copies.forEach(({ code }, slot) => b.store(slot, code));
  emitDefaults(b, b.tail!.symbol);
  b.repeat(b.tail!.start);
  return unreachable();
}

export const closureEnvironment = (args: Value[]): Environment => reveal<Environment>((args[0] as Closure).captured);

export function compileClosure(b: Builder, expression: ast.Lambda | ast.AnonymousFunction): Operand {
  const declaration = expression.kind === 'lambda' ? expression : expression.declaration;
  const symbol = b.symbolAt<FunctionSymbol>(declaration);
  const { receiverType, parameters } = symbol;
  const contexts = (expression.kind === 'lambda' && b.semantics.lambdaContexts.get(expression)) || [];
  const emit = (inner: Builder): void => {
    inner.newSlot();
    for (const context of contexts) inner.bind(context, anyErasure());
    // The arguments arrive as plain objects, and are cast here.
    const arriving = (): Operand => ({ ...inSlot(inner.newSlot(), anyErasure()), at: expression.start });
    const receiver = receiverType && arriving();
    const values = parameters.map(arriving);
    if (receiver) {
      const type = erase(receiverType);
      inner.scope.bindings.set(symbol, { slot: saved(inner, coerce(receiver, type)).slot!, type, storage: 'fixed' });
    }
    parameters.forEach((parameter, index) => declareParameter(inner, parameter, values[index]));
    emitBody(inner, symbol, declaration.body!, erase(symbol.returnType), expression.kind === 'lambda');
  };
  const plan = {
    name: lambdaName(b),
    home: b.inside,
    inlined: b.inlinedLambdas.has(expression),
    nodes: [declaration.body],
    emit,
  };
  const invoke = lazyMethod(() => plan, closureEnvironment);
  const arity = contexts.length + parameters.length + (receiverType ? 1 : 0);
  const cls = lambdaClass();
  return {
    type: erasureNamed('kotlin.Function'),
    code: (frame) => {
      reserve(OBJECT_BYTES);
      return new Closure(cls, arity, invoke, capture(frame));
    },
  };
}

function lambdaName({ name }: Builder): string {
  return name.endsWith('$lambda') ? name : `${name}$lambda`;
}

/** A local class or function is its environment, which holds itself so that it can be used recursively. */
export function declareLocal(b: Builder, declaration: ast.ClassDeclaration | ast.FunctionDeclaration): void {
  const symbol = b.symbolAt<ClassSymbol | FunctionSymbol>(declaration);
  setLocalHome(symbol, b.inside);
  const slot = b.bind(declaration, anyErasure()).slot!;
  b.store(slot, (frame) => {
    const environment = capture(frame);
    return (reveal<Environment>(environment).slots[slot] = environment);
  });
}

export function compileAnonymousObject(b: Builder, { declaration }: ast.ObjectExpression): Operand {
  declareLocal(b, declaration);
  const symbol = b.symbolAt<ClassSymbol>(declaration);
  const self = specialised(b, symbol, newInstance(symbol, declaration.start));
  const environment = inSlot(b.scope.bindings.get(declaration)!.slot, anyErasure());
  const constructor = classConstructor(symbol, undefined);
  return inSlot(b.call(invocation(() => constructor, [self, environment], declaration.start)), self.type);
}

/** `object : Token<T>() {}` keeps a reified `T` where Java's reflection can read it. */
function specialised(b: Builder, symbol: ClassSymbol, created: Operand): Operand {
  if (!symbol.supertypes.some(dependsOnReified)) return created;
  const supertypes = symbol.supertypes.map((type) => reify(b, type));
  const code: Operand['code'] = (frame) => {
    const instance = created.code(frame) as Instance;
    specialisedSupertypes.set(
      instance,
      supertypes.map((read) => read(frame)),
    );
    return instance;
  };
  return { ...created, code };
}
