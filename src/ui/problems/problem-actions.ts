import { lazy, type ComponentType } from 'react';
import type { Problem } from '../../kotlin/service';

export interface ProblemActionProps {
  /** One of the workspace's `problems`, so it is about the workspace's `text`. */
  problem: Problem;
}

/** What a problem's row offers, in order. Each renders a small button, or nothing where it does not apply. */
export const PROBLEM_ACTIONS: ComponentType<ProblemActionProps>[] = [
  lazy(() => import('../why/WhyButton')),
  lazy(() => import('../assist/FixButton')),
  lazy(() => import('../assist/BreakItButton')),
  lazy(() => import('../reference/ReferenceLink')),
];
