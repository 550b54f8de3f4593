import type { CallRule } from '../call-rule';

/** The declarations that `::` cannot refer to. */
export const callableReferences: CallRule = ({ symbol, at }, node, { semantics, reporter }) => {
  if (node.kind !== 'reference') return;
  if (semantics.referenceTypes.get(node)?.kind === 'parameter') {
    reporter.error(
      'CALLABLE_REFERENCE_LHS_NOT_A_CLASS',
      node,
      'The left of `::` must be a class, not a type parameter.',
    );
  }
  if (node.nullableReceiver && !semantics.referenceTypes.has(node)) {
    reporter.error('SAFE_CALLABLE_REFERENCE_CALL', node, 'There is no `?::` for a value. Check it for null first.');
  }
  if (symbol.owner && symbol.receiverType) {
    const message = `\`${symbol.name}\` is both a member and an extension, so \`::\` cannot refer to it. Use a lambda.`;
    reporter.error('EXTENSION_IN_CLASS_REFERENCE_NOT_ALLOWED', at, message);
  } else if (symbol.kind === 'variable') {
    if (!['local', 'parameter', 'field', 'enumEntry'].includes(symbol.variableKind)) return;
    reporter.error('UNSUPPORTED', at, `\`::\` refers to functions and properties, and \`${symbol.name}\` is neither.`);
  } else if (symbol.functionKind === 'samConstructor' && symbol.source.origin === 'java') {
    const message = `\`${symbol.name}\` is a Java interface, so it has no constructor to refer to.`;
    reporter.error('JAVA_SAM_INTERFACE_CONSTRUCTOR_REFERENCE', at, message);
  } else if (symbol.functionKind === 'constructor' && symbol.owner?.classKind === 'annotation') {
    reporter.error(
      'CALLABLE_REFERENCE_TO_ANNOTATION_CONSTRUCTOR',
      at,
      "`::` cannot refer to an annotation's constructor.",
    );
  }
};
