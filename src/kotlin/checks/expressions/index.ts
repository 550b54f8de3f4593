import type { CallRule } from '../call-rule';
import { onlyWith, type Rule } from '../rule';
import { inferredArrayOfNothing, writtenArrayOfNothing } from './array-of-nothing';
import { callableReferences } from './callable-references';
import { casts } from './casts';
import { catchParameters } from './catch-parameters';
import { classLiterals } from './class-literals';
import { collectionLiterals } from './collection-literals';
import { constantValues } from './constant-values';
import { deprecation } from './deprecation';
import { dslMarkers } from './dsl-markers';
import { equality } from './equality';
import { exhaustiveness } from './exhaustiveness';
import { inlineBodies, inlineRecursion } from './inline-bodies';
import { inlineParameters } from './inline-parameters';
import { inlineTypeVisibility, inlineVisibility } from './inline-visibility';
import { instantiation } from './instantiation';
import { jumps } from './jumps';
import { lateinitTest } from './lateinit-test';
import { operatorResults } from './operator-results';
import { optIn, optInUse } from './opt-in';
import { reifiedArguments } from './reified-arguments';
import { superAsValue, superCalls } from './super-calls';
import { suspendCalls } from './suspend-calls';
import { onCalledSymbols, onNamedClassifiers, type UseRule } from './used-symbols';
import { whenShape } from './when-shape';

const usable: UseRule = (symbol, at, context) => {
  deprecation(symbol, at, context);
  optInUse(symbol, at, context);
};

export const EXPRESSION_RULES: readonly Rule[] = [
  casts,
  catchParameters,
  classLiterals,
  collectionLiterals,
  constantValues,
  equality,
  exhaustiveness,
  onlyWith('inline', inlineBodies),
  onlyWith('inline', inlineTypeVisibility),
  jumps,
  operatorResults,
  optIn,
  superAsValue,
  whenShape,
  writtenArrayOfNothing,
  onNamedClassifiers(usable),
];

export const EXPRESSION_CALL_RULES: readonly CallRule[] = [
  onlyWith('::', callableReferences),
  onlyWith('DslMarker', dslMarkers),
  inferredArrayOfNothing,
  onlyWith('inline', inlineParameters),
  onlyWith('inline', inlineRecursion),
  onlyWith('inline', inlineVisibility),
  instantiation,
  onlyWith('isInitialized', lateinitTest),
  reifiedArguments,
  onlyWith('super', superCalls),
  suspendCalls,
  onCalledSymbols(usable),
];
