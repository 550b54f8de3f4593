import { onlyWith, type Rule } from '../rule';
import { abstractMembers } from './abstract-members';
import { accessors } from './accessors';
import { annotationClasses } from './annotation-classes';
import { annotationTargets } from './annotation-targets';
import { argumentBounds } from './argument-bounds';
import { constProperties } from './const-properties';
import { constructors } from './constructors';
import { dataClasses } from './data-classes';
import { definitelyNonNull } from './definitely-non-null';
import { exposedVisibility } from './exposed-visibility';
import { funInterfaces } from './fun-interfaces';
import { functionBodies } from './function-bodies';
import { inconsistentArguments } from './inconsistent-arguments';
import { infiniteTypes } from './infinite-types';
import { inheritanceConflicts } from './inheritance-conflicts';
import { inlineDeclarations } from './inline-declarations';
import { jvmAnnotations } from './jvm-annotations';
import { lateinit } from './lateinit';
import { modifiers } from './modifiers';
import { names } from './names';
import { nesting } from './nesting';
import { operators } from './operators';
import { overrides } from './overrides';
import { parameterBounds } from './parameter-bounds';
import { parameters } from './parameters';
import { projections } from './projections';
import { properties } from './properties';
import { redeclarations } from './redeclarations';
import { resultTypes } from './result-types';
import { supertypes } from './supertypes';
import { typeAliases } from './type-aliases';
import { typeParameters } from './type-parameters';
import { valueClasses } from './value-classes';
import { varianceConflicts } from './variance-conflicts';

export const DECLARATION_RULES: readonly Rule[] = [
  abstractMembers,
  accessors,
  onlyWith('annotation', annotationClasses),
  annotationTargets,
  argumentBounds,
  onlyWith('const', constProperties),
  constructors,
  onlyWith('data', dataClasses),
  definitelyNonNull,
  exposedVisibility,
  funInterfaces,
  functionBodies,
  inconsistentArguments,
  infiniteTypes,
  inheritanceConflicts,
  onlyWith('inline', inlineDeclarations),
  jvmAnnotations,
  onlyWith('lateinit', lateinit),
  modifiers,
  names,
  nesting,
  operators,
  overrides,
  parameterBounds,
  parameters,
  projections,
  properties,
  redeclarations,
  resultTypes,
  supertypes,
  typeAliases,
  typeParameters,
  valueClasses,
  varianceConflicts,
];
