/** The tables through which TypeScript stands in for the JDK and for Kotlin's intrinsics. */
import type { Frame } from './frame';
import type { RuntimeClass } from './runtime-class';
import type { Instance, Value } from './values';

/** Takes the receivers, the arguments, then the reified types, all already cast to the declared classes. */
export type Native = (...args: never[]) => Value | Frame | void;

/**
 * Keyed by `name(ParameterClass,...)`, `name/parameterCount` or `name`, which are tried in this order. An extension's
 * name starts with its receiver's class, as in `String.toInt`. A setter's ends in `=`. A constructor's is `<init>`.
 */
export type Natives = Record<string, Native>;

export interface NativeClass {
  /** The supertypes of a class that is declared here, whatever the library says of that name. */
  extends?: string[];
  /** What holds an instance. */
  state?: new (cls: RuntimeClass) => Instance;
  methods?: Natives;
}

export interface NativeModule {
  classes?: Record<string, NativeClass>;
  /** By the package of top-level functions and properties, or the class of static ones. */
  functions?: Record<string, Natives>;
}

export const nativeClasses = new Map<string, NativeClass>();
export const nativeFunctions = new Map<string, Natives>();

export function installNatives({ classes = {}, functions = {} }: NativeModule): void {
  for (const [name, added] of Object.entries(classes)) {
    const known = nativeClasses.get(name);
    nativeClasses.set(name, { ...known, ...added, methods: { ...known?.methods, ...added.methods } });
  }
  for (const [name, added] of Object.entries(functions)) {
    nativeFunctions.set(name, { ...nativeFunctions.get(name), ...added });
  }
}

/** One native for each of `names`. */
export function nativesFor<Name extends string>(names: readonly Name[], make: (name: Name) => Natives): Natives {
  return Object.assign({}, ...names.map(make)) as Natives;
}

/** The same native under each of `names`. */
export function synonyms(names: readonly string[], native: Native): Natives {
  return Object.fromEntries(names.map((name) => [name, native]));
}
