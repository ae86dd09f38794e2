import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import './Button.css';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'plain' | 'primary' | 'danger' | 'quiet' | 'link';
}

export function Button({ variant = 'plain', className = '', ...props }: ButtonProps) {
  return <button type="button" className={`button button-${variant} ${className}`} {...props} />;
}

/** `label` names it for screen readers and is its tooltip. */
export function IconButton({ icon: Icon, label, className = '', ...props }: ButtonProps & IconProps) {
  return (
    <Button variant="quiet" className={`button-icon ${className}`} aria-label={label} title={label} {...props}>
      <Icon size={15} aria-hidden />
    </Button>
  );
}

interface IconProps {
  icon: LucideIcon;
  label: string;
}
