import type { ComponentChildren, VNode } from 'preact';

interface ButtonProps {
  look?: 'primary' | 'quiet';
  /** Unlike `disabled`, this keeps the keyboard's focus on a button that has just been used up. */
  inactive?: boolean;
  /** For a button that shows and hides something, whether that is shown. */
  expanded?: boolean;
  onClick: () => void;
  children: ComponentChildren;
}

export function Button({
  look,
  inactive = false,
  expanded,
  onClick,
  children,
}: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={`button ${look ?? ''}`}
      aria-disabled={inactive}
      aria-expanded={expanded}
      onClick={inactive ? undefined : onClick}
    >
      {children}
    </button>
  );
}
