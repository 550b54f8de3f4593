import { onEveryCall } from '../call-rule';
import type { Rule } from '../rule';
import { controlFlow } from './control-flow';
import { earlyAccess } from './early-access';

export const FLOW_RULES: readonly Rule[] = [controlFlow, onEveryCall([earlyAccess])];
