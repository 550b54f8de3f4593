/** `this`, objects, and the receivers of a call. */
import type { Receiver, ResolvedCall } from '../../infer/semantics';
import { unwrap } from '../../syntax/ast';
import { isSubclass } from '../../types/hierarchy';
import type { CallableSymbol, ClassSymbol } from '../../types/symbol';
import { classFor } from '../runtime/classes';
import { erase, jvmClassOf, testedClassOf } from '../runtime/erasure';
import { unsupported } from '../runtime/halt';
import type { RuntimeClass } from '../runtime/runtime-class';
import type { Builder } from './builder';
import { compileExpression } from './expressions';
import { coerce, coerceArgument, unit, type Operand } from './operand';
import { readBinding } from './scope';
import { objectInstance } from './statics';

/** The values that a construct passes to a call in place of expressions. */
export interface Supplied {
  receiver?: () => Operand;
  /** `receiver` also stands for a receiver that resolution recorded as an expression. */
  replacesExpression?: boolean;
  /** For the arguments that have no expression, in order. */
  args?: readonly (() => Operand)[];
}

export function readReceiver(b: Builder, owner: ClassSymbol | CallableSymbol): Operand {
  const binding = b.scope.findBinding(owner);
  if (binding) return readBinding(binding);
  if (owner.kind === 'class' && owner.classKind === 'object') return objectOperand(owner);
  const inherits = (key: Partial<ClassSymbol>): boolean =>
    owner.kind === 'class' && 'qualifiedName' in key && isSubclass(key as ClassSymbol, owner);
  return readBinding(b.scope.findBinding(inherits) ?? unsupported(`\`this@${owner.name}\``));
}

export function objectOperand(symbol: ClassSymbol): Operand {
  if (symbol.qualifiedName === 'kotlin.Unit') return unit();
  return { code: objectInstance(symbol), type: { cls: classFor(symbol), nullable: false } };
}

export function compileReceiver(b: Builder, receiver: Receiver, supplied: Supplied): Operand {
  switch (receiver.kind) {
    case 'expression':
      return supplied.replacesExpression ? supplied.receiver!() : compileExpression(b, receiver.expression);
    case 'implicit':
      return readReceiver(b, receiver.receiver.owner);
    case 'object':
      return objectOperand(receiver.symbol);
    case 'supplied':
      return supplied.receiver?.() ?? unsupported('this call');
  }
}

/** The dispatch receiver, then the extension receiver, each cast as the JVM would. */
export function receiversOf(b: Builder, call: ResolvedCall, supplied: Supplied): (() => Operand)[] {
  const { symbol, dispatchReceiver, extensionReceiver } = call;
  const parts: (() => Operand)[] = [];
  const { owner } = symbol;
  if (owner && !symbol.static) {
    parts.push(() => {
      const receiver = dispatchReceiver ? compileReceiver(b, dispatchReceiver, supplied) : readReceiver(b, owner);
      const declaring = jvmClassOf(classFor(owner));
      // The length of any array can be read without a cast.
      const isLength = declaring.name === 'kotlin.Array' && symbol.name === 'size';
      const seen = !isLength && dispatchReceiver && erase(dispatchReceiver.type).cls;
      return coerce(receiver, { cls: seen && seen.isSubclassOf(declaring) ? seen : declaring, nullable: false });
    });
  }
  if (extensionReceiver) {
    parts.push(() => {
      const receiver = compileReceiver(b, extensionReceiver, supplied);
      return symbol.receiverType ? coerceArgument(receiver, erase(symbol.receiverType), symbol) : receiver;
    });
  }
  return parts;
}

/** For a call through `super`, the class whose implementation is meant. */
export function superTarget(b: Builder, { dispatchReceiver, symbol }: ResolvedCall): RuntimeClass | undefined {
  const expression = dispatchReceiver?.kind === 'expression' ? unwrap(dispatchReceiver.expression) : undefined;
  if (expression?.kind !== 'super') return undefined;
  if (expression.type) return testedClassOf(b.writtenType(expression.type));
  const self = classFor(b.semantics.thisTargets.get(expression)!.owner as ClassSymbol);
  const declaring = classFor(symbol.owner!);
  return [self.superclass, ...self.supertypes].find((supertype) => supertype?.isSubclassOf(declaring)) ?? declaring;
}
