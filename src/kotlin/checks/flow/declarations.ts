/** The flow of functions, and the order in which the properties of a class or file get their values. */
import { hasModifier } from '../../syntax/ast';
import type * as ast from '../../syntax/ast';
import { hasBackingField } from '../backing-field';
import type { Flow } from './flow';
import { checkMissingReturn } from './missing-return';
import { checkMustBeInitialized } from './must-be-initialized';
import { isSurelyReachable, merge, type FlowState } from './state';
import { hasOwnValue } from './variables';

/** Parameter defaults, then the body. The state afterwards is that of every normal exit. */
export function visitFunction(
  node: ast.FunctionDeclaration | ast.ConstructorDeclaration | ast.Accessor,
  flow: Flow,
  property?: ast.PropertyDeclaration,
): void {
  for (const { defaultValue } of node.parameters) {
    if (defaultValue) flow.state = merge(flow.state, flow.from(flow.state, defaultValue));
  }
  if (node.kind === 'constructor') flow.visit(node.delegation);
  flow.visit(node.body);
  if (node.kind !== 'constructor' && isSurelyReachable(flow.state))
    checkMissingReturn(node, property ?? node, flow.file);
  flow.land('return', node);
}

function visitProperty(node: ast.PropertyDeclaration, flow: Flow): void {
  flow.visit(node.initializer ?? node.delegate);
  flow.state = flow.variables.declare(node, flow.state);
}

export function visitLocalVariable(node: ast.PropertyDeclaration, flow: Flow): void {
  if (hasModifier(node, 'lateinit')) flow.variables.forget(node);
  else if (!hasOwnValue(node)) flow.variables.track(node);
  visitProperty(node, flow);
}

const NEEDS_NO_VALUE = ['abstract', 'expect', 'external'];

function storedProperties(members: readonly ast.ClassMember[], { file }: Flow): ast.PropertyDeclaration[] {
  return members
    .filter((member) => member.kind === 'property')
    .filter((node) => !node.receiver && !NEEDS_NO_VALUE.some((modifier) => hasModifier(node, modifier)))
    .filter((node) => node.delegate ?? hasBackingField(node, file.semantics));
}

/** Without a primary constructor, each one that does not call `this(...)` completes the object in its own way. */
function visitSecondaryConstructors(members: readonly ast.ClassMember[], hasPrimary: boolean, flow: Flow): FlowState {
  const constructors = members.filter((member) => member.kind === 'constructor');
  if (constructors.length === 0) return flow.state;
  const run = (start: FlowState, node: ast.ConstructorDeclaration): FlowState => {
    flow.state = start;
    visitFunction(node, flow);
    return flow.state;
  };
  const initialized = flow.state;
  const roots = hasPrimary ? [] : constructors.filter((node) => node.delegation?.target !== 'this');
  const [first = initialized, ...others] = roots.map((node) => run(initialized, node));
  const complete = merge(first, ...others);
  for (const node of constructors) if (!roots.includes(node)) run(complete, node);
  return complete;
}

/** Walks the members of a class or file: first what initialises it, then what can run once that is done. */
export function visitMembers(
  members: readonly ast.ClassMember[],
  owner: ast.ClassDeclaration | undefined,
  flow: Flow,
): void {
  const stored = owner?.keyword.keyword === 'interface' ? [] : storedProperties(members, flow);
  const reached = new Set<ast.ClassMember>();
  for (const node of stored) flow.variables.track(node);
  for (const member of members) {
    if (!flow.state.dead) reached.add(member);
    if (member.kind === 'property') visitProperty(member, flow);
    else if (member.kind === 'initializer') flow.visit(member.body);
  }
  flow.state = visitSecondaryConstructors(members, !!owner?.primaryConstructor, flow);
  for (const node of stored) {
    if (reached.has(node)) checkMustBeInitialized(node, flow.variables.isAssigned(node, flow.state), flow.file);
    flow.variables.forget(node);
  }

  for (const member of members) {
    if (member.kind === 'function' || member.kind === 'class') flow.visit(member);
    if (member.kind !== 'property') continue;
    for (const accessor of [member.getter, member.setter]) {
      if (accessor) flow.deferred(() => visitFunction(accessor, flow, member));
    }
  }
}

export function visitClass(node: ast.ClassDeclaration, flow: Flow): void {
  if (node.primaryConstructor) visitFunction(node.primaryConstructor, flow);
  for (const child of [...node.supertypes, ...node.enumEntries]) flow.visit(child);
  if (node.members.length > 0) visitMembers(node.members, node, flow);
}
