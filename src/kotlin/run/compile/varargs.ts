/** The array that a `vararg` parameter receives. */
import type { ResolvedArgument, ResolvedCall } from '../../infer/semantics';
import { substitute, substitutionOf } from '../../types/substitution';
import type { ClassSymbol, VariableSymbol } from '../../types/symbol';
import { arrayOf, checkStore, primitiveArray } from '../runtime/arrays';
import { arrayClass } from '../runtime/classes';
import { erase, jvmClassOf } from '../runtime/erasure';
import type { Code } from '../runtime/frame';
import { linker } from '../runtime/selector';
import type { ArrayObject, Instance, PrimitiveKind, Value } from '../runtime/values';
import type { Builder } from './builder';
import type { Operand } from './operand';
import { reifiedClass } from './type-operators';

interface Element {
  argument: ResolvedArgument;
  operand: Operand;
}

export function packVarargs(b: Builder, call: ResolvedCall, parameter: VariableSymbol, elements: Element[]): Operand {
  const type = erase(parameter.type);
  if (!type.cls.element) return { type, code: packUnsigned(type.cls.symbol!, elements) };
  if (elements.length === 1 && elements[0].argument.spread) return { type, code: copyOf(elements[0].operand.code) };
  const elementType =
    elements.find(({ argument }) => !argument.spread)?.argument.expected ??
    substitute(parameter.varargElement!, substitutionOf(call.symbol.typeParameters, call.typeArguments));
  const elementClass = reifiedClass(b, elementType);
  const parts = elements.map(({ argument: { spread, expression }, operand }) => {
    // A mismatch that "Run anyway" ignores goes into the array too.
    const fits = !!expression && b.erasureOf(expression).cls.isSubclassOf(erase(elementType).cls);
    return { code: operand.code, spread, check: fits && !type.cls.unboxed };
  });
  const at = call.at.start;
  return {
    type,
    code: (frame) => {
      const cls = type.cls.unboxed ? type.cls : arrayClass(jvmClassOf(elementClass(frame)));
      const items: Value[] = [];
      for (const { code, spread, check } of parts) {
        const value = code(frame);
        frame.at = at;
        if (spread) for (const item of (value as ArrayObject).items) items.push(item);
        else items.push(check ? checkStore(cls, value) : value);
      }
      return arrayOf(cls, items);
    },
  };
}

/** An array that is spread alone is copied with its own element class. */
function copyOf(array: Code): Code {
  return (frame) => {
    const { cls, items } = array(frame) as ArrayObject;
    return arrayOf(cls, items.slice());
  };
}

/** A `UIntArray` wraps an `IntArray`, as a `UInt` wraps an `Int`. */
function packUnsigned(wrapper: ClassSymbol, elements: Element[]): Code {
  const kind = wrapper.name.replace(/^U|Array$/g, '') as PrimitiveKind;
  return (frame) => {
    const items = elements.flatMap(({ argument, operand }) => {
      const [wrapped] = (operand.code(frame) as Instance).fields;
      return argument.spread ? (wrapped as ArrayObject).items : [wrapped];
    });
    return linker.construct(wrapper.constructors[0], [primitiveArray(kind, items)]);
  };
}
