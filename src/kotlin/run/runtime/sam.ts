/** Function values that stand in for an interface with one abstract method. */
import { isInstance } from './casts';
import { anyClass, classNamed } from './classes';
import type { Method } from './frame';
import { RuntimeClass } from './runtime-class';
import { Closure, Instance, type Value } from './values';

export class Adapter extends Instance {
  constructor(
    cls: RuntimeClass,
    readonly callee: Value,
  ) {
    super(cls);
  }
}

const ADAPTER_NAME = 'kotlin.jvm.internal.FunctionAdapter';
const adapterClasses = new WeakMap<RuntimeClass, RuntimeClass>();

export function isAdapterClass(cls: RuntimeClass): boolean {
  return cls.name === ADAPTER_NAME;
}

export function asInterface(target: RuntimeClass, callee: Value): Value {
  if (callee === null || isInstance(callee, target)) return callee;
  let cls = adapterClasses.get(target);
  if (!cls) {
    cls = new RuntimeClass({ name: ADAPTER_NAME, jvmName: 'MainKt$$Lambda', supertypes: [anyClass(), target] });
    adapterClasses.set(target, cls);
  }
  return new Adapter(cls, callee);
}

export const lambdaClass = (): RuntimeClass => classNamed('MainKt$$Lambda');

/** An instance of a library interface whose method is written in TypeScript. */
export function implementation(interfaceName: string, method: Method): Value {
  const callee = new Closure(lambdaClass(), method.length, (_closure, ...args) => method(...args), undefined);
  return asInterface(classNamed(interfaceName), callee);
}
