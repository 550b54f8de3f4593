import { isVisible } from '../../symbols/visibility';
import type { CallRule } from '../call-rule';

/** Constructors that only a subclass or an enum entry may call. */
export const instantiation: CallRule = ({ symbol, at }, node, { semantics, reporter, ancestors }) => {
  const { owner } = symbol;
  if (symbol.kind !== 'function' || symbol.functionKind !== 'constructor' || !owner) return;
  if (node.kind !== 'call' && node.kind !== 'reference') return;
  const scope = semantics.scopes.get(node.kind === 'call' ? node.callee : node);
  const reportedAsInvisible = !!scope && !isVisible(symbol, scope);
  const name = `\`${owner.name}\``;
  if (owner.classKind === 'enum') {
    reporter.error('ENUM_CLASS_CONSTRUCTOR_CALL', at, `${name} is an enum, so its entries are its only instances.`);
  } else if (owner.modality === 'abstract') {
    const message = `${name} is abstract, so it has no instances of its own. Create one of a subclass.`;
    reporter.error('CREATING_AN_INSTANCE_OF_ABSTRACT_CLASS', at, message);
  } else if (reportedAsInvisible) {
    return;
  } else if (owner.modality === 'sealed') {
    const message = `${name} is sealed, so it has no instances of its own. Create one of a subclass.`;
    reporter.error('SEALED_CLASS_CONSTRUCTOR_CALL', at, message);
  } else if (symbol.visibility === 'protected' && !ancestors.includes(owner.declaration)) {
    const message = `This constructor is protected, so outside ${name} it can only be called as a supertype's.`;
    reporter.error('PROTECTED_CONSTRUCTOR_NOT_IN_SUPER_CALL', at, message);
  }
};
