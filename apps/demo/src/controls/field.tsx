import type { VNode } from 'preact';
import { useId } from 'preact/hooks';

interface FieldProps {
  label: string;
  /** The CLI's flag for the same thing, since its messages speak of flags. */
  flag?: string;
  children: (id: string) => VNode;
}

export function Field({ label, flag, children }: FieldProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <span>
        <label for={id}>{label}</label> {flag && <code>--{flag}</code>}
      </span>
      {children(id)}
    </div>
  );
}
