/** Result types that have to be written out, since inferring them would surprise. */
import { walk } from '../../syntax/walk';
import { isClass, isNothing } from '../../types/builtins';
import { mayBeNull } from '../../types/nullability';
import { containsType } from '../../types/structure';
import type { CallableSymbol } from '../../types/symbol';
import type { Type } from '../../types/type';
import type { CheckContext } from '../rule';
import { forCallables, nameSpan, resultRef } from './declared';

function checkNothing(symbol: CallableSymbol, type: Type, { reporter }: CheckContext): void {
  const subject = symbol.kind === 'function' ? 'RETURN' : 'PROPERTY';
  if (!resultRef(symbol)) {
    const message = `\`${symbol.name}\` never gives a value, so its type would be \`Nothing\`. Write the type that you mean.`;
    if (!symbol.has('override')) reporter.error(`IMPLICIT_NOTHING_${subject}_TYPE`, nameSpan(symbol), message);
  } else if (type.kind === 'class' && type.alias) {
    reporter.error(
      `ABBREVIATED_NOTHING_${subject}_TYPE`,
      nameSpan(symbol),
      'Write `Nothing` itself here, not an alias for it.',
    );
  }
}

function checkClassLiterals(symbol: CallableSymbol, type: Type, { semantics, reporter }: CheckContext): void {
  if (!symbol.declaration || !containsType(type, (part) => isClass(part, 'kotlin.reflect.KClass'))) return;
  walk(symbol.declaration, (node) => {
    const operand = node.kind === 'classLiteral' ? semantics.referenceTypes.get(node) : undefined;
    if (operand?.kind !== 'parameter' || operand.symbol.container !== symbol) return;
    if (operand.symbol.reified || !mayBeNull(operand.symbol.type)) return;
    const message = `\`KClass\` needs a type that is never null. Declare \`${operand.symbol.name} : Any\`.`;
    reporter.error('KCLASS_WITH_NULLABLE_TYPE_PARAMETER_IN_SIGNATURE', nameSpan(symbol), message);
  });
}

export const resultTypes = forCallables((symbol, context) => {
  if (symbol.kind === 'variable' && (symbol.variableKind === 'local' || symbol.declaration?.kind === 'parameter'))
    return;
  const type = symbol.kind === 'function' ? symbol.returnType : symbol.type;
  if (isNothing(type)) checkNothing(symbol, type, context);
  if (symbol.typeParameters.length > 0 && symbol.visibility !== 'local' && !resultRef(symbol))
    checkClassLiterals(symbol, type, context);
});
