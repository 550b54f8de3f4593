/** The left side of `::`, in references and class literals. */
import { ownTypeParameterCount, wrongCountMessage } from '../../symbols/resolve-named-type';
import { resolveTypeArgument } from '../../symbols/resolve-type';
import { expandAlias } from '../../symbols/type-alias';
import type * as ast from '../../syntax/ast';
import { builtinClass, builtinType } from '../../types/builtins';
import { makeNotNull, withNullability } from '../../types/nullability';
import type { ClassifierSymbol } from '../../types/symbol';
import { ERROR_TYPE, STAR, UNRESOLVED_TYPE, classType, type Type, type TypeArgument } from '../../types/type';
import type { Body } from '../body';
import { objectOperand } from '../calls/receivers';
import type { ReferenceReceiver } from '../calls/references';
import type { Operand } from '../operand';
import { qualifierAsValue, resolveReceiver } from './access';

export function resolveReference(body: Body, node: ast.CallableReference): Operand {
  const receiver = node.receiver ? referenceReceiver(body, node, node.receiver) : {};
  body.semantics.scopes.set(node, body.scope);
  return { type: ERROR_TYPE, open: { kind: 'reference', node, place: body.place, receiver, nodes: [] } };
}

function referenceReceiver(body: Body, node: ast.CallableReference, left: ast.Expression): ReferenceReceiver {
  const qualifier = resolveReceiver(body, left);
  if ('type' in qualifier) return { operand: qualifier };
  const { classifier, object } = qualifier;
  if (!classifier) return { operand: qualifierAsValue(body, left, qualifier) };
  if (classifier.kind === 'typeParameter' && !classifier.reified) {
    body.reporter.error(
      'CALLABLE_REFERENCE_LHS_NOT_A_CLASS',
      left,
      `\`${classifier.name}\` is a type parameter, and \`::\` needs a class before it.`,
    );
  }
  const written = typeOnLeft(body, left, classifier, false);
  if (object && written.kind === 'class' && written.symbol === object && !node.nullableReceiver) {
    return { qualifier, operand: objectOperand(body, object) };
  }
  const type = node.nullableReceiver ? withNullability(written, true) : written;
  body.semantics.referenceTypes.set(node, type);
  const isRaw = !('typeArguments' in left && left.typeArguments) && ownTypeParameterCount(classifier) > 0;
  return { qualifier, operand: { type }, unbound: true, isRaw };
}

/** Type arguments that are left out become stars. */
function typeOnLeft(body: Body, left: ast.Expression, classifier: ClassifierSymbol, lenient: boolean): Type {
  if (classifier.kind === 'typeParameter') return classifier.type;
  const given: TypeArgument[] = [];
  for (let part = left; part.kind === 'name' || part.kind === 'member'; part = part.receiver) {
    given.push(...(part.typeArguments ?? []).map((ref) => resolveTypeArgument(ref, body.scope)));
    if (part.kind === 'name') break;
  }
  const { typeParameters } = classifier;
  const own = ownTypeParameterCount(classifier);
  if (!lenient && given.length > 0 && (given.length < own || given.length > typeParameters.length)) {
    body.reporter.error('WRONG_NUMBER_OF_TYPE_ARGUMENTS', left, wrongCountMessage(classifier.name, own, given.length));
    return UNRESOLVED_TYPE;
  }
  const args = typeParameters.map(
    (_, i) =>
      given[i] ?? (classifier.kind === 'class' && classifier.local && i >= own ? classifier.type.args[i] : STAR),
  );
  return classifier.kind === 'class' ? classType(classifier, args) : expandAlias(classifier, args);
}

export function resolveClassLiteral(body: Body, node: ast.ClassLiteral): Operand {
  const meaning = resolveReceiver(body, node.receiver);
  if ('type' in meaning || !meaning.classifier) {
    const { type } = 'type' in meaning ? meaning : qualifierAsValue(body, node.receiver, meaning);
    return { type: classType(builtinClass('kotlin.reflect.KClass'), [{ variance: 'out', type: makeNotNull(type) }]) };
  }
  const type = typeOnLeft(body, node.receiver, meaning.classifier, true);
  body.semantics.referenceTypes.set(node, node.nullableReceiver ? withNullability(type, true) : type);
  const argument = type.kind !== 'parameter' ? makeNotNull(type) : type.symbol.reified ? type : ERROR_TYPE;
  return { type: builtinType('kotlin.reflect.KClass', argument) };
}
