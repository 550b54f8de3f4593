/** Starting the resolution of a declaration's code, inside whatever body declares it. */
import { currentLibrary, type Library } from '../../symbols/library';
import type { Container, Scope } from '../../symbols/scope';
import type { Unit } from '../../symbols/unit';
import type { Node } from '../../syntax/ast';
import { Memo } from '../../types/remembered';
import type { ClassSymbol } from '../../types/symbol';
import { Body, type Place } from '../body';
import type { Flow } from '../flow/flow';
import { Semantics } from '../semantics';

const locals = new Memo<Container, { body: Body; place: Place; builder: Body['builder'] }>();
const libraries = new WeakMap<Library, Semantics>();

export function semanticsOf({ bindings }: Pick<Unit, 'bindings'>): Semantics {
  if (bindings instanceof Semantics) return bindings;
  const library = currentLibrary();
  let semantics = libraries.get(library);
  if (!semantics) libraries.set(library, (semantics = Object.assign(new Semantics(), bindings)));
  return semantics;
}

/** Lets the code of a local function or class see the smart casts and labels at its declaration. */
export function noteLocal(symbol: Container, body: Body): void {
  locals.set(symbol, { body, place: body.place, builder: body.builder });
}

/** An object expression is constructed on the spot, so its members and the code after it know what that showed. */
export function continueAfter(symbol: ClassSymbol | undefined, flow: Flow): void {
  const outer = symbol?.classKind === 'anonymous' && locals.get(symbol);
  if (!outer) return;
  outer.body.flow = flow;
  outer.place = { ...outer.place, flow };
}

/** `node` is the declaration whose code is about to be resolved, and `symbol` is it or its class. */
export function startBody(symbol: Container, scope: Scope, node: Node): Body {
  let outermost = symbol;
  while (!locals.get(outermost) && outermost.owner) outermost = outermost.owner;
  const outer = locals.get(outermost);
  const body = new Body(scope, semanticsOf(scope.unit), outer?.body.root ?? node);
  if (outer) {
    const { flow, frame } = outer.place;
    body.flow = flow;

    body.builder = outer.builder;
    body.frame = outermost.kind === 'class' ? { parent: frame, node: outermost.declaration } : frame;
  }
  return body;
}

const started = new Memo<Container, true>();

/** True the first time only: a body may be resolved early, to infer its type. */
export function isFirstVisit(symbol: Container): boolean {
  return !started.get(symbol) && started.set(symbol, true);
}
