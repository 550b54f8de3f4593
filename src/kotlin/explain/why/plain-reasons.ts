/** Why two types are or are not related, where type arguments play no part. Each answer is a clause. */
import type { Span } from '../../syntax/ast';
import { isClass, isNullableAny } from '../../types/builtins';
import type { Derivation } from '../../types/derivation';
import { functionShapeOf, inputsOf } from '../../types/function-types';
import { isSubclass, supertypesAs } from '../../types/hierarchy';
import { isMarkedNullable, withNullability } from '../../types/nullability';
import { printClassName } from '../../types/print';
import { deriveSubtype, isSubtype } from '../../types/subtyping';
import type { ClassSymbol, TypeParameterSymbol } from '../../types/symbol';
import { lowerBound, upperBound, type Capture, type ClassType, type RigidType } from '../../types/type';
import { headerOf, isOwn, writtenBounds } from '../as-declared';
import { code, listOf, ownerOf, withArticle } from '../wording/phrases';
import type { Context } from './explanation';

export interface Clause {
  text: string;
  at?: Span;
}

const NUMBER = /^kotlin\.U?(Byte|Short|Int|Long|Float|Double)$/;

export function plainReason(derivation: Derivation, context: Context): Clause {
  const { names } = context;
  const [sub, sup] = [lowerBound(derivation.sub), upperBound(derivation.sup)];
  switch (derivation.rule) {
    case 'same':
      return { text: sameOrNullable(sub, sup, context) };
    case 'unknown':
      return { text: 'part of one type is unknown to Variance Lab, so nothing is held against it' };
    case 'bottom':
      return {
        text: isMarkedNullable(sub)
          ? '`null` fits every type that has a `?`'
          : '`Nothing` has no values at all, which makes it a subtype of every type',
      };
    case 'top':
      return { text: isNullableAny(sup) ? 'every value is an `Any?`' : 'every value except `null` is an `Any`' };
    case 'nullability': {
      // Where allowing `null` would not help either, that is the larger fault.
      const { rule } = deriveSubtype(sub, withNullability(sup, true));
      return rule === 'unrelated' && sup.kind !== 'captured'
        ? unrelated(sub, sup, context)
        : nullReason(sub, sup, context);
    }
    case 'bound':
      return throughBound(sub, context);
    case 'inherits':
      return inheritance(sub, derivation.via as ClassType, sup, context);
    case 'literal':
      return {
        text: `a whole number is written here, and ${names.a(sub)} ${derivation.holds ? 'can be' : 'is not'} one`,
      };
    case 'everyPart':
      return {
        text: `the \`&\` in ${names.of(sup)} means all of those types at once, and ${names.a(sub)} is ${derivation.holds ? 'each' : 'not each'} of them`,
      };
    case 'lowerBound':
    case 'unrelated':
      return sup.kind === 'captured' ? intoUnknown(sup.capture, context) : unrelated(sub, sup, context);
  }
}

function sameOrNullable(sub: RigidType, sup: RigidType, { names }: Context): string {
  const addsNull = isMarkedNullable(sup) && !isMarkedNullable(sub);
  return addsNull ? 'a `?` only adds `null` to what is allowed' : `it is already ${names.a(sup)}`;
}

function nullReason(sub: RigidType, sup: RigidType, { names }: Context): Clause {
  if (isClass(sub, 'kotlin.Nothing') && sup.kind === 'parameter') {
    const text = `${names.of(sup)} may stand for a type that has no \`null\`, such as \`String\``;
    return { text, at: headerOf(sup.symbol) };
  }
  if (isClass(sub, 'kotlin.Nothing')) return { text: 'only a type with a `?` allows `null`' };
  if (sub.kind === 'parameter' && !sub.nullable) {
    const text = `nothing stops ${names.of(sub)} from standing for a type with a \`?\`, so it may be \`null\``;
    return { text, at: headerOf(sub.symbol) };
  }
  if (sub.kind === 'captured' && !sub.nullable) return { text: 'the unknown type may be one that allows `null`' };
  const refusal = sup.kind === 'class' ? 'does not allow' : 'may not allow';
  return { text: `${names.a(sub)} may be \`null\`, which ${names.of(sup)} ${refusal}` };
}

function throughBound(sub: RigidType, { names }: Context): Clause {
  if (sub.kind === 'parameter') {
    const bounds = listOf(writtenBounds(sub.symbol).map((bound) => names.a(bound)));
    return { text: `whatever ${names.of(sub)} stands for, its bound makes it ${bounds}`, at: headerOf(sub.symbol) };
  }
  if (sub.kind === 'captured') {
    return { text: `whichever type the unknown one is, it is ${names.a(sub.capture.upperBounds[0])}` };
  }
  return { text: `the value is known to be all of ${names.of(sub)} at once` };
}

/** How `sub` comes to be `via`, the instance of the expected class that it is. */
export function inheritance(sub: RigidType, via: ClassType, sup: RigidType, context: Context): Clause {
  const { names } = context;
  if (sub.kind === 'integerLiteral') return { text: `a whole number written like this can be ${names.a(via)}` };
  if (sub.kind !== 'class') return throughBound(sub, context);
  if (sub.symbol === via.symbol) return { text: sameOrNullable(sub, sup, context) };
  const next = sub.symbol.supertypes.find(({ symbol }) => isSubclass(symbol, via.symbol));
  const between =
    next && next.symbol !== via.symbol && isOwn(sub.symbol) ? supertypesAs(sub, next.symbol)[0] : undefined;
  const [child, parent] = [{ ...sub, nullable: false }, via].map((type) => names.of(names.asWritten(type)));
  return {
    text: `${child} inherits from ${parent}${between ? ` by way of ${names.of(names.asWritten(between))}` : ''}`,
    at: supertypeEntry(sub.symbol, next?.symbol, context),
  };
}

function supertypeEntry(symbol: ClassSymbol, parent: ClassSymbol | undefined, { file }: Context): Span | undefined {
  if (!isOwn(symbol)) return undefined;
  return symbol.declaration.supertypes.find((entry) => {
    const type = file.semantics.typeRefs.get(entry.type);
    return type?.kind === 'class' && type.symbol === parent;
  })?.type;
}

function intoUnknown({ projection }: Capture, { names }: Context): Clause {
  if (projection.variance === 'in') {
    const floor = projection.type;
    return { text: `the unknown type may be ${names.of(floor)} itself, so only ${names.a(floor)} is sure to fit` };
  }
  const which = projection.type ? `which subtype of ${names.of(projection.type)}` : 'which type';
  return { text: `the compiler cannot know ${which} it is, so no value is sure to fit` };
}

function chosenByOthers(parameter: TypeParameterSymbol, { names }: Context): Clause {
  const chooser = parameter.container.kind === 'class' ? 'uses' : 'calls';
  const bounds = writtenBounds(parameter).map((bound) => names.of(bound));
  const choice = bounds.length > 0 ? `any subtype of ${listOf(bounds)}` : 'any type at all';
  return {
    text: `whoever ${chooser} ${ownerOf(parameter)} chooses ${code(parameter.name)}, and may choose ${choice}`,
    at: headerOf(parameter),
  };
}

function unrelated(sub: RigidType, sup: RigidType, context: Context): Clause {
  const { names } = context;
  if (sup.kind === 'parameter') {
    if (sub.kind === 'class' && sub.symbol.name === sup.symbol.name) {
      const text = `the ${code(sup.symbol.name)} of ${ownerOf(sup.symbol)} is a type parameter, which only shares its name with the class`;
      return { text, at: headerOf(sup.symbol) };
    }
    if (sub.kind !== 'parameter' || sub.symbol.name !== sup.symbol.name) return chosenByOthers(sup.symbol, context);
    const name = code(sup.symbol.name);
    const text = `the ${name} of ${ownerOf(sub.symbol)} and the ${name} of ${ownerOf(sup.symbol)} are two different type parameters that share a name`;
    return { text, at: headerOf(sup.symbol) };
  }
  if (isClass(sup, 'kotlin.Nothing')) {
    return {
      text: isMarkedNullable(sup)
        ? 'the only value of `Nothing?` is `null`'
        : '`Nothing` has no values, so no value fits it',
    };
  }
  if (sub.kind === 'parameter') return chosenByOthers(sub.symbol, context);
  if (sub.kind === 'captured') {
    const known = names.a(sub.capture.upperBounds[0]);
    return { text: `all that is certain about a value of the unknown type is that it is ${known}` };
  }
  const subClass = sub.kind === 'integerLiteral' ? sub.candidates[0] : sub;
  if (subClass.kind === 'class' && sup.kind === 'class') return unrelatedClasses(subClass, sup, context);
  return { text: `no part of ${names.of(sub)} is ${names.a(sup)}` };
}

function unrelatedClasses(sub: ClassType, sup: ClassType, { names }: Context): Clause {
  const [given, wanted] = [functionShapeOf(sub), functionShapeOf(sup)];
  if (given && wanted) {
    const [has, needs] = [inputsOf(given).length, inputsOf(wanted).length];
    const counting = given.receiver || given.reflective ? ', counting any receiver' : '';
    if (has !== needs)
      return { text: `the function takes ${has} ${has === 1 ? 'value' : 'values'}${counting}, and not ${needs}` };
    if (given.suspend !== wanted.suspend) return { text: 'only one of the two is a `suspend` function' };
  }
  if (isClass(sub, 'kotlin.Any')) return { text: `${names.a(sub)} could be anything at all` };
  if (given && !wanted) return { text: `it is a function, and a function is not ${names.a(sup)}` };
  if (wanted) return { text: `${names.a(sub)} is not a function of that shape` };
  const [child, parent] = [sub, sup].map(({ symbol }) => code(printClassName(symbol)));
  if (NUMBER.test(sub.symbol.qualifiedName) && NUMBER.test(sup.symbol.qualifiedName)) {
    return { text: `${child} and ${parent} are separate classes, and Kotlin never converts a number by itself` };
  }
  if (isSubclass(sup.symbol, sub.symbol) || isSubtype({ ...sup, nullable: false }, sub)) {
    const text = `every ${parent} is ${withArticle(child)}, but not every ${child} is ${withArticle(parent)}`;
    return { text, at: headerOf(sup.symbol) };
  }
  return { text: `${child} does not inherit from ${parent}`, at: headerOf(sub.symbol) };
}
