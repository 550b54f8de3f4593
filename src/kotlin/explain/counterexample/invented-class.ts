/** Classes that a story needs and that the user has not written, such as a second kind of `Animal`. */
import type * as ast from '../../syntax/ast';
import { parse } from '../../syntax/parser';
import { substitute, substitutionOf } from '../../types/substitution';
import type { ClassSymbol, TypeParameterSymbol } from '../../types/symbol';
import { classType, invariant, type ClassType, type ParameterType, type Type } from '../../types/type';

export class InventedClass implements ClassSymbol {
  readonly kind = 'class';
  readonly classKind = 'class';
  readonly modality = 'open';
  readonly visibility = 'public';
  readonly source = { origin: 'user', packageName: '', text: '' } as const;
  readonly declaration = parse('class Invented').tree.declarations[0] as ast.ClassDeclaration;
  readonly owner = undefined;
  readonly companion = undefined;
  readonly local = false;
  readonly hasUnknownSupertype = false;
  readonly constructors = [];
  readonly enumEntries = [];
  readonly sealedSubclasses = [];
  readonly members = new Map<string, never>();
  readonly nested = new Map<string, never>();
  readonly qualifiedName: string;
  readonly typeParameters: readonly TypeParameterSymbol[];
  readonly ownTypeParameters: readonly TypeParameterSymbol[];
  readonly type: ClassType;
  readonly supertypes: readonly ClassType[];

  /** It gets an invariant copy of each of `parameters`, and `supertypes` may mention the originals. */
  constructor(
    readonly name: string,
    supertypes: (self: ClassType) => readonly ClassType[],
    parameters: readonly TypeParameterSymbol[] = [],
  ) {
    this.qualifiedName = name;
    const copies = parameters.map((parameter) => new InventedParameter(parameter.name, this));
    const renaming = substitutionOf(
      parameters,
      copies.map(({ type }) => type),
    );
    copies.forEach((copy, i) => (copy.bounds = parameters[i].bounds.map((bound) => substitute(bound, renaming))));
    this.typeParameters = this.ownTypeParameters = copies;
    this.type = classType(
      this,
      copies.map(({ type }) => invariant(type)),
    );
    this.supertypes = supertypes(this.type).map((supertype) => substitute(supertype, renaming));
  }

  has(): boolean {
    return false;
  }

  annotation(): undefined {
    return undefined;
  }
}

class InventedParameter implements TypeParameterSymbol {
  readonly kind = 'typeParameter';
  readonly declaration = undefined;
  readonly variance = 'invariant';
  readonly reified = false;
  readonly type: ParameterType = { kind: 'parameter', symbol: this, nullable: false, notNull: false };
  bounds: readonly Type[] = [];

  constructor(
    readonly name: string,
    readonly container: ClassSymbol,
  ) {}
}
