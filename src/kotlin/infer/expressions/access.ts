/** Names and `a.b`, which may mean a variable, an object, a class or a package. */
import { findClassifier } from '../../symbols/classifiers';
import { isClassifier } from '../../symbols/scope';
import { classBehind } from '../../symbols/type-alias';
import { isVisible, reportInvisible } from '../../symbols/visibility';
import type * as ast from '../../syntax/ast';
import { isClass, unitType } from '../../types/builtins';
import { copyWith } from '../../types/copy';
import { makeNotNull, withNullability } from '../../types/nullability';
import { type CallableSymbol, type ClassifierSymbol } from '../../types/symbol';
import { ERROR_TYPE } from '../../types/type';
import type { Body } from '../body';
import { withKnownType } from '../calls/builder';
import { Applicability } from '../calls/candidate';
import { choose, objectBehind, type Choice } from '../calls/choose';
import { commit, recordingAt } from '../calls/commit';
import { objectOperand } from '../calls/receivers';
import { mayBeValid } from '../calls/report-choice';
import { namedSite, type CallSite, type Selection } from '../calls/site';
import { visibleFieldType } from '../declarations/backing-fields';
import { Flow, Value } from '../flow/flow';
import { VALUE, type Operand, type Use } from '../operand';
import type { Qualifier } from '../semantics';
import { record, resolveValue } from './expression';
import { findLocal, read, readLocal, readProperty, type VariableAccess } from './reads';
import { resolveSuper } from './this';

type Access = ast.NameExpression | ast.MemberExpression;

export function resolveAccess(body: Body, access: Access, use: Use): VariableAccess {
  const meaning = resolveMeaning(body, access, use);
  if (access.typeArguments && ('type' in meaning ? meaning.variable : meaning.object)) {
    body.reporter.error(
      'EXPLICIT_TYPE_ARGUMENTS_IN_PROPERTY_ACCESS',
      access,
      'Only a call or a type takes type arguments.',
    );
  }
  return 'type' in meaning ? meaning : qualifierAsValue(body, access, meaning);
}

/** The left side of a dot or of `::`. */
export function resolveReceiver(body: Body, expression: ast.Expression): Operand | Qualifier {
  if (expression.kind !== 'name' && expression.kind !== 'member')
    return withKnownType(body, resolveValue(body, expression));
  const meaning = resolveMeaning(body, expression, VALUE);
  if (!('type' in meaning)) return meaning;
  meaning.expression = expression;
  record(body, expression, meaning);
  return withKnownType(body, meaning);
}

/** Resolves what stands before the name, then `resolve`; under `?.`, on the path where the receiver is not null. */
export function withSelection<T extends Operand | Qualifier>(
  body: Body,
  member: ast.MemberExpression,
  kind: CallableSymbol['kind'],
  resolve: (selection: Selection) => T,
): T {
  const { receiver: left, operatorSpan: dot } = member;
  body.semantics.scopes.set(member, body.scope);
  if (left.kind === 'super')
    return resolve({ receiver: resolveSuper(body, left, { name: member.name.text, kind }), viaSuper: true, dot });
  const meaning = resolveReceiver(body, left);
  if (!('type' in meaning)) return resolve(selectionOfQualifier(body, left, meaning, dot));
  if (!member.safe) return resolve({ receiver: meaning, dot });

  const before = body.flow;
  body.flow = before.assume(meaning.value, 'notNull');
  const receiver = copyWith(meaning, {
    value: meaning.value?.unlessNull ?? meaning.value,
    // What is known to be null is never selected on, but the code after `?.` still needs a type.
    type: makeNotNull(
      meaning.declaredType && isClass(meaning.type, 'kotlin.Nothing') ? meaning.declaredType : meaning.type,
    ),
    unstableType: undefined,
  });
  const result = resolve({ receiver, safe: true, dot });
  const after = body.flow;
  body.flow = Flow.join([before, after]);
  if ('type' in result) result.value = safeCallValue(result.value, after);
  return result;
}

/** A result that is not null shows that the call was made. */
function safeCallValue(selected: Value | undefined, afterCall: Flow): Value {
  const called = (flow: Flow): Flow => (afterCall.dead ? flow.unreachable() : flow.withFactsOf(afterCall));
  const value = new Value(false, {
    notNull: (flow) => called(flow).assume(selected, 'notNull'),
    true: (flow) => called(flow).assume(selected, 'true'),
    false: (flow) => called(flow).assume(selected, 'false'),
  });
  value.unlessNull = selected;
  return value;
}

function selectionOfQualifier(body: Body, expression: ast.Expression, qualifier: Qualifier, dot: ast.Span): Selection {
  const { classifier, object } = qualifier;
  if (classifier?.kind === 'typeParameter') {
    const message = `\`${classifier.name}\` is a type parameter, so it has no companion and no members of its own to put after a dot.`;
    body.reporter.error('TYPE_PARAMETER_ON_LHS_OF_DOT', expression, message, {
      kind: 'notReified',
      parameter: classifier,
    });
    return { receiver: { type: ERROR_TYPE }, dot };
  }
  if (classifier?.kind === 'typeAlias' && classifier.expansion.kind === 'error')
    return { receiver: { type: classifier.expansion }, dot };
  // `Box<Dog>` is a type, and a type has no companion.
  const isType = 'typeArguments' in expression && expression.typeArguments;
  return { qualifier, receiver: object && !isType ? objectOperand(body, object) : undefined, dot };
}

function resolveMeaning(body: Body, access: Access, use: Use): VariableAccess | Qualifier {
  if (access.kind === 'member')
    return withSelection(
      body,
      access,
      'variable',
      (selection) => readProperty(body, access, selection) ?? resolveSelected(body, access, selection, use),
    );
  body.semantics.scopes.set(access, body.scope);
  const local = findLocal(body.scope, access.name.text);
  return local && !access.typeArguments ? readLocal(body, access, local) : resolveSelected(body, access, {}, use);
}

function resolveSelected(body: Body, access: Access, selection: Selection, use: Use): VariableAccess | Qualifier {
  const { name } = access;
  const site = namedSite(name, access, selection);
  const choice = choose(body, site);
  const qualifier = winsOverTypes(choice, selection) ? undefined : findQualifier(body, name, selection);
  if (qualifier) {
    body.semantics.qualifiers.set(access, qualifier);
    return qualifier;
  }
  const called = choice.candidates.length === 0 ? callInstead(body, site, use) : undefined;
  if (called) return called;
  const operand = commit(body, site, choice, use.kind === 'argument' ? VALUE : use, recordingAt(body, access));
  const candidate = choice.candidates.length === 1 ? choice.candidates[0] : undefined;
  if (candidate?.symbol.kind !== 'variable' || !body.semantics.calls.has(access)) return operand;
  const { symbol, target } = candidate;
  const field = visibleFieldType(body, symbol);
  if (field && !selection.safe)
    return { ...read(body, symbol, candidate.seen(field), access, target.dispatch), declaredType: operand.type };
  const receiver =
    symbol.owner?.classKind === 'object' && !target.extension ? undefined : (target.extension ?? target.dispatch);
  if (operand.value) return operand;
  if (!selection.safe) return read(body, symbol, operand.type, access, receiver);
  const selected = read(body, symbol, body.semantics.calls.get(access)?.type ?? operand.type, access, receiver);
  return copyWith(selected, {
    type: selected.declaredType ? withNullability(selected.type, true) : operand.type,
    declaredType: undefined,
    unstableType: undefined,
    instability: undefined,
  });
}

/** A function that is named without parentheses is reported, and then taken as called. */
function callInstead(body: Body, read: CallSite, use: Use): Operand | undefined {
  const site: CallSite = { ...read, kind: 'function' };
  const choice = choose(body, site);
  const [first] = choice.candidates;
  if (!first || choice.applicability === Applicability.WrongReceiver || mayBeValid(body, read)) return undefined;
  body.reporter.error(
    'FUNCTION_CALL_EXPECTED',
    site.at,
    `\`${site.name}\` is a function. Call it: \`${site.name}(…)\`.`,
  );
  return commit(body, site, choice, use, { quiet: choice.candidates.length > 1 });
}

/** A nested class wins over a property of the companion that stands for the same qualifier. */
function winsOverTypes(choice: Choice, { qualifier }: Selection): boolean {
  return choice.applicability >= Applicability.LowPriority && (!qualifier || !choice.candidates[0].target.dispatch);
}

function findQualifier(body: Body, name: ast.Identifier, { qualifier, receiver }: Selection): Qualifier | undefined {
  const { scope } = body;
  const { imports } = scope.unit;
  if (receiver && !qualifier) return undefined;
  let classifier: ClassifierSymbol | undefined;
  if (!qualifier) classifier = findClassifier(name.text, scope);
  else if (qualifier.packageName !== undefined)
    classifier = imports.inPackage(qualifier.packageName, name.text).find(isClassifier);
  else if (qualifier.classifier?.kind === 'class') classifier = qualifier.classifier.nested.get(name.text);
  if (classifier) {
    if (classifier.kind !== 'typeParameter' && !isVisible(classifier, scope)) reportInvisible(classifier, name, scope);
    const object = classifier.kind === 'typeParameter' ? undefined : objectBehind(classBehind(classifier));
    return { classifier, object, packageName: undefined };
  }
  if (qualifier?.classifier || name.text === '') return undefined;
  const packageName = qualifier ? `${qualifier.packageName}.${name.text}` : name.text;
  const isForeignRoot = !qualifier && imports.mayExistIn('', name.text) && scope.unit.source.text[name.end] === '.';
  return imports.hasPackage(packageName) || isForeignRoot
    ? { classifier: undefined, object: undefined, packageName }
    : undefined;
}

export function qualifierAsValue(
  body: Body,
  at: ast.Expression,
  { classifier, object, packageName }: Qualifier,
): Operand {
  const { reporter, scope } = body;
  if (object) {
    if (object !== classifier && !isVisible(object, scope)) reportInvisible(object, at, scope);
    return copyWith(objectOperand(body, object), { implicit: undefined });
  }
  if (!classifier) {
    reporter.error('EXPRESSION_EXPECTED_PACKAGE_FOUND', at, `\`${packageName}\` is a package, not a value.`);
  } else if (classifier.kind === 'typeParameter') {
    const message = `\`${classifier.name}\` is a type parameter, not a value.`;
    reporter.error('TYPE_PARAMETER_IS_NOT_AN_EXPRESSION', at, message, { kind: 'notReified', parameter: classifier });
  } else {
    reporter.error(
      'NO_COMPANION_OBJECT',
      at,
      `\`${classifier.name}\` is a type, not a value, and has no companion object to stand for it.`,
    );
    return { type: unitType() };
  }
  return { type: ERROR_TYPE };
}
