import type { Rule } from '../rule';
import { varianceConflicts } from './variance-conflicts';

export const DECLARATION_RULES: readonly Rule[] = [varianceConflicts];
