import type { ReactElement } from 'react';
import './VarianceBadge.css';

export type VarianceName = 'out' | 'in' | 'invariant';

const SHAPES: Record<VarianceName, string> = {
  out: 'M5 0.8 9.8 9.2H0.2Z',
  in: 'M5 9.2 0.2 0.8H9.8Z',
  invariant: 'M1 1H9V9H1Z',
};

export function VarianceShape({ variance }: { variance: VarianceName }): ReactElement {
  return (
    <svg className="variance-shape" width={10} height={10} viewBox="0 0 10 10" aria-hidden>
      <path d={SHAPES[variance]} fill={`var(--${variance})`} />
    </svg>
  );
}

export function VarianceBadge({ variance, label }: { variance: VarianceName; label?: string }): ReactElement {
  return (
    <span className={`variance-badge variance-badge-${variance}`}>
      <VarianceShape variance={variance} />
      {label ?? variance}
    </span>
  );
}
