import type * as ast from '../../syntax/ast';
import { NONE, appended } from '../../syntax/lists';
import { substitute, type Substitution } from '../../types/substitution';
import type {
  CallableSymbol,
  ClassSymbol,
  ImplicitReceiver,
  TypeAliasSymbol,
  TypeParameterSymbol,
  VariableSymbol,
} from '../../types/symbol';
import type { Type } from '../../types/type';
import type { Operand } from '../operand';
import type { ConstraintSystem } from '../solver/constraint-system';
import { Inference, type Part } from './inference';
import type { CallSite } from './site';
import type { Found } from './tower';

/** How near a candidate came, worst first. The order decides which failure is reported. */
export enum Applicability {
  WrongReceiver,
  WrongArgumentList,
  Inapplicable,
  Invisible,
  UnsafeCall,
  UnstableSmartCast,
  WrongConvention,
  LowPriority,
  Resolved,
}

export type Issue =
  | { kind: 'plain'; code: string; at: ast.Span; message: string }
  | { kind: 'argument'; part: Part; parameter: VariableSymbol }
  | { kind: 'wrongReceiver'; receiver: Operand; expected: Type }
  | { kind: 'unsafe' | 'unstable'; receiver: Operand }
  | { kind: 'invisible'; hidden: CallableSymbol | ClassSymbol }
  | { kind: 'inapplicable' };

/** A callable that the tower found, or a constructor of a class that it found. */
export interface Target extends Found {
  readonly symbol: CallableSymbol;
  /** The alias that a constructor is called through. */
  readonly alias?: TypeAliasSymbol;
  /** For `invoke`: the variable that is invoked. */
  readonly variable?: Candidate;
  /** For `invoke`: how many leading parameters are filled by contexts and by `extension`. */
  readonly prefix?: { contexts: number; receiver: boolean };
}

/** One target tried against one call site. */
export class Candidate extends Inference {
  readonly symbol: CallableSymbol;
  /** For the type parameters of the target's class and its own. */
  substitution: Substitution;
  /** The parameters that are solved: the alias's, for a constructor called through one. */
  readonly typeParameters: readonly TypeParameterSymbol[];
  typeArguments: readonly Type[] = NONE;
  /** By argument. */
  mapping: readonly (VariableSymbol | undefined)[] = NONE;
  readonly argumentParts: (Part | undefined)[] = [];
  receiverPart: Part | undefined;
  contextArguments: readonly (VariableSymbol | ImplicitReceiver)[] = NONE;
  /** The declared types that the receiver and the arguments go to, for comparing specificity. */
  signature: readonly Type[] = NONE;
  defaults = 0;
  /** A reference that needs defaults, a `vararg` or a dropped result to fit. */
  adapted = false;
  issues: readonly Issue[] = NONE;
  /** By a wrong receiver, or else by the first check that failed, visibility coming last. */
  applicability = Applicability.Resolved;
  /** By the worst check that failed. */
  worst = Applicability.Resolved;

  constructor(
    readonly site: CallSite,
    readonly target: Target,
    builder: ConstraintSystem | undefined,
  ) {
    super(site.at, builder);
    this.symbol = target.symbol;
    this.substitution = target.substitution;
    this.typeParameters = target.alias?.typeParameters ?? target.symbol.typeParameters;
  }

  get successful(): boolean {
    return this.applicability >= Applicability.LowPriority;
  }

  seen(type: Type): Type {
    return substitute(type, this.substitution);
  }

  fail(applicability: Applicability, issue?: Issue): void {
    const goesOn = this.successful || this.applicability === Applicability.Invisible;
    const comesFirst = goesOn || applicability === Applicability.WrongReceiver;
    if (comesFirst && applicability < this.applicability) this.applicability = applicability;
    this.worst = Math.min(this.worst, applicability);
    if (issue) this.issues = appended(this.issues, issue);
  }

  failWith(applicability: Applicability, code: string, at: ast.Span, message: string): void {
    this.fail(applicability, { kind: 'plain', code, at, message });
  }
}
