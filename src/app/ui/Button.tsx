import type { ComponentProps, ReactElement } from 'react';
import type { IconName } from './Icon';
import { Icon } from './Icon';

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'plain' | 'primary' | 'quiet';
  size?: 'normal' | 'small';
  icon?: IconName;
}

export function Button(props: ButtonProps): ReactElement {
  const { variant = 'plain', size = 'normal', icon, className = '', children, ...rest } = props;
  return (
    <button type="button" className={`button button-${variant} button-${size} ${className}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children !== undefined && <span className="button-label">{children}</span>}
    </button>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { icon: IconName; label: string }): ReactElement {
  return (
    <Button
      variant="quiet"
      aria-label={label}
      title={label}
      {...rest}
      className={`button-icon ${rest.className ?? ''}`}
    />
  );
}
