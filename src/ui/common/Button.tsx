import type { ComponentProps, ReactElement } from 'react';
import './Button.css';

interface Look {
  variant?: 'primary' | 'secondary' | 'quiet';
  size?: 'normal' | 'small';
}

function classes({ variant = 'secondary', size = 'normal' }: Look, extra = ''): string {
  return `button button-${variant} button-${size} ${extra}`.trim();
}

export function Button({ variant, size, className, ...rest }: Look & ComponentProps<'button'>): ReactElement {
  return <button type="button" className={classes({ variant, size }, className)} {...rest} />;
}

export function LinkButton({ variant, size, className, ...rest }: Look & ComponentProps<'a'>): ReactElement {
  return <a className={classes({ variant, size }, className)} {...rest} />;
}

/** A button whose child is an icon; `label` is its name and its tooltip. */
export function IconButton({
  label,
  className = '',
  ...rest
}: Look & ComponentProps<'button'> & { label: string }): ReactElement {
  return <Button variant="quiet" aria-label={label} title={label} className={`button-icon ${className}`} {...rest} />;
}
