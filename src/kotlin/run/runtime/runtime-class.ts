import type { ClassSymbol, VariableSymbol } from '../../types/symbol';
import type { Method } from './frame';
import type { NativeClass } from './native';
import type { Selector } from './selector';
import { Instance, type PrimitiveKind, type Value } from './values';

export interface ClassShape {
  /** Kotlin's qualified name. */
  name: string;
  jvmName: string;
  supertypes: RuntimeClass[];
  symbol?: ClassSymbol;
  native?: NativeClass;
  primitive?: PrimitiveKind;
  /** For an array. */
  element?: RuntimeClass;
  /** An array of unboxed elements, such as `IntArray`. */
  unboxed?: boolean;
  /** For a function type. */
  arity?: number;
}

/** What a field holds: a property, a `by` delegate of a supertype entry, or the class's captured variables. */
export type FieldKey = VariableSymbol | object;

/** A class after erasure. */
export class RuntimeClass {
  readonly name: string;
  readonly jvmName: string;
  readonly symbol: ClassSymbol | undefined;
  readonly native: NativeClass | undefined;
  readonly primitive: PrimitiveKind | undefined;
  readonly element: RuntimeClass | undefined;
  readonly unboxed: boolean;
  readonly arity: number | undefined;
  readonly superclass: RuntimeClass | undefined;
  readonly supertypes: readonly RuntimeClass[];
  /** Itself and all its supertypes, each before its own supertypes. */
  readonly ancestors: ReadonlySet<RuntimeClass>;
  readonly methods = new Map<Selector, Method>();
  readonly initialFields: Value[];
  private readonly fieldIndexes = new Map<FieldKey, number>();
  private readonly Representation: new (cls: RuntimeClass) => Instance;

  constructor(shape: ClassShape) {
    this.name = shape.name;
    this.jvmName = shape.jvmName;
    this.symbol = shape.symbol;
    this.native = shape.native;
    this.primitive = shape.primitive;
    this.element = shape.element;
    this.unboxed = shape.unboxed ?? false;
    this.arity = shape.arity;
    this.supertypes = shape.supertypes;
    this.superclass = shape.supertypes.find((supertype) => !supertype.isInterface);
    const inherited = new Set(shape.supertypes.flatMap((supertype) => [...supertype.ancestors]));
    this.ancestors = new Set([this, ...[...inherited].sort((a, b) => b.ancestors.size - a.ancestors.size)]);
    this.initialFields = this.superclass?.initialFields.slice() ?? [];
    this.Representation = shape.native?.state ?? this.superclass?.Representation ?? Instance;
  }

  get isInterface(): boolean {
    return this.symbol?.classKind === 'interface';
  }

  get isUsers(): boolean {
    return this.symbol?.source.origin === 'user';
  }

  /** As Kotlin code would write it. */
  get simpleName(): string {
    if (this.element && !this.unboxed) return `Array<${this.element.simpleName}>`;
    return this.symbol?.name || this.name.slice(this.name.lastIndexOf('.') + 1);
  }

  isSubclassOf(other: RuntimeClass): boolean {
    if (this.ancestors.has(other)) return true;
    // The JVM's arrays of objects are covariant.
    return (
      !!this.element && !!other.element && !this.unboxed && !other.unboxed && this.element.isSubclassOf(other.element)
    );
  }

  addField(key: FieldKey, initial: Value): void {
    this.fieldIndexes.set(key, this.initialFields.push(initial) - 1);
  }

  fieldIndex(key: FieldKey): number | undefined {
    return this.fieldIndexes.get(key);
  }

  /** A new object whose constructor has not run. */
  allocate(): Instance {
    return new this.Representation(this);
  }
}
