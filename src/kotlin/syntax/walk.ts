import type { Modified, Node, SourceFile } from './ast';

type Visit = (node: Node) => void;

function one(node: Node | undefined, visit: Visit): void {
  if (node) visit(node);
}

function all(nodes: readonly Node[] | undefined, visit: Visit): void {
  if (nodes) for (let i = 0; i < nodes.length; i++) visit(nodes[i]);
}

function prefix(node: Modified, visit: Visit): void {
  all(node.annotations, visit);
  all(node.contextParameters, visit);
}

/** Visits the direct children in source order. */
export function forEachChild(node: Node, visit: Visit): void {
  // The cases are tried one by one, so the commonest come first.
  switch (node.kind) {
    case 'name':
      return all(node.typeArguments, visit);
    case 'member':
      visit(node.receiver);
      return all(node.typeArguments, visit);
    case 'argument':
    case 'valueCondition':
    case 'return':
    case 'throw':
      return one(node.value, visit);
    case 'call':
      visit(node.callee);
      all(node.typeArguments, visit);
      return all(node.args, visit);
    case 'namedType':
      all(node.annotations, visit);
      for (const segment of node.segments) all(segment.args, visit);
      return;
    case 'typeArgument':
    case 'destructuringEntry':
    case 'super':
    case 'isCondition':
      return one(node.type, visit);
    case 'parameter':
      all(node.annotations, visit);
      all(node.destructuring, visit);
      one(node.type, visit);
      return one(node.defaultValue, visit);
    case 'block':
      return all(node.statements, visit);
    case 'integer':
      return;
    case 'file':
      all(node.annotations, visit);
      all(node.imports, visit);
      return all(node.declarations, visit);
    case 'annotation':
      visit(node.type);
      return all(node.args, visit);
    case 'functionType':
      all(node.annotations, visit);
      all(node.contextTypes, visit);
      one(node.receiver, visit);
      for (const parameter of node.parameters) visit(parameter.type);
      return visit(node.returnType);
    case 'nullableType':
    case 'platformType':
      all(node.annotations, visit);
      return visit(node.inner);
    case 'intersectionType':
      all(node.annotations, visit);
      visit(node.left);
      return visit(node.right);
    case 'typeParameter':
      all(node.annotations, visit);
      return one(node.bound, visit);
    case 'typeConstraint':
      return visit(node.bound);
    case 'supertypeEntry':
      visit(node.type);
      all(node.args, visit);
      return one(node.delegate, visit);
    case 'class':
      all(node.annotations, visit);
      all(node.typeParameters, visit);
      one(node.primaryConstructor, visit);
      all(node.supertypes, visit);
      all(node.constraints, visit);
      all(node.enumEntries, visit);
      return all(node.members, visit);
    case 'enumEntry':
      all(node.annotations, visit);
      all(node.args, visit);
      return one(node.body, visit);
    case 'constructor':
      all(node.annotations, visit);
      all(node.parameters, visit);
      one(node.delegation, visit);
      return one(node.body, visit);
    case 'constructorDelegation':
      return all(node.args, visit);
    case 'initializer':
      return visit(node.body);
    case 'function':
      prefix(node, visit);
      all(node.typeParameters, visit);
      one(node.receiver, visit);
      all(node.parameters, visit);
      one(node.returnType, visit);
      all(node.constraints, visit);
      return one(node.body, visit);
    case 'accessor':
      all(node.annotations, visit);
      all(node.parameters, visit);
      one(node.returnType, visit);
      return one(node.body, visit);
    case 'property':
      prefix(node, visit);
      all(node.typeParameters, visit);
      one(node.receiver, visit);
      one(node.type, visit);
      all(node.constraints, visit);
      one(node.explicitField?.type, visit);
      one(node.initializer, visit);
      one(node.delegate, visit);
      if (node.getter && node.setter && node.setter.start < node.getter.start)
        return all([node.setter, node.getter], visit);
      one(node.getter, visit);
      return one(node.setter, visit);
    case 'destructuring':
      all(node.annotations, visit);
      all(node.entries, visit);
      return one(node.initializer, visit);
    case 'typeAlias':
      all(node.annotations, visit);
      all(node.typeParameters, visit);
      return visit(node.type);
    case 'assignment':
      visit(node.target);
      return visit(node.value);
    case 'for':
      visit(node.variable);
      visit(node.iterable);
      return visit(node.body);
    case 'while':
      visit(node.condition);
      return visit(node.body);
    case 'doWhile':
      visit(node.body);
      return visit(node.condition);
    case 'string':
      for (const part of node.parts) if (typeof part !== 'string') visit(part);
      return;
    case 'index':
      visit(node.receiver);
      return all(node.indices, visit);
    case 'infix':
    case 'binary':
      visit(node.left);
      return visit(node.right);
    case 'unary':
    case 'increment':
    case 'notNull':
      return visit(node.operand);
    case 'cast':
    case 'is':
      visit(node.operand);
      return visit(node.type);
    case 'parenthesized':
      return visit(node.inner);
    case 'decorated':
      all(node.annotations, visit);
      return visit(node.inner);
    case 'if':
      visit(node.condition);
      visit(node.then);
      return one(node.else, visit);
    case 'inCondition':
      return visit(node.range);
    case 'whenBranch':
      all(node.conditions, visit);
      one(node.guard, visit);
      return visit(node.body);
    case 'when':
      one(node.subject, visit);
      return all(node.branches, visit);
    case 'catch':
      visit(node.parameter);
      return visit(node.body);
    case 'try':
      visit(node.body);
      all(node.catches, visit);
      return one(node.finally, visit);
    case 'lambda':
      all(node.parameters, visit);
      return visit(node.body);
    case 'anonymousFunction':
    case 'object':
      return visit(node.declaration);
    case 'reference':
    case 'classLiteral':
      return one(node.receiver, visit);
    case 'collectionLiteral':
      return all(node.elements, visit);
  }
}

/** Visits the node and everything below it, parents first. Returning `false` skips a node's children. */
export function walk(node: Node, visit: (node: Node, parent: Node | undefined) => boolean | void): void {
  const descend = (current: Node, parent: Node | undefined): void => {
    if (visit(current, parent) !== false) forEachChild(current, (child) => descend(child, current));
  };
  descend(node, undefined);
}

/** The nodes around an offset, from the file inwards. A node that ends at the offset counts, unless another starts there. */
export function pathAt(tree: SourceFile, offset: number): Node[] {
  const path: Node[] = [];
  for (let node: Node | undefined = tree; node; node = childAt(node, offset)) path.push(node);
  return path;
}

function childAt(node: Node, offset: number): Node | undefined {
  let inside: Node | undefined;
  let ending: Node | undefined;
  forEachChild(node, (child) => {
    // The first wins, because a lambda's body spans its parameters too.
    if (child.start <= offset && offset < child.end) inside ??= child;
    else if (child.end === offset) ending = child;
  });
  return node.kind === 'lambda' && ending?.kind === 'parameter' ? ending : (inside ?? ending);
}
