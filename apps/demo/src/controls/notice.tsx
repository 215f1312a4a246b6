import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './icon.js';

/** Says what went wrong, aloud as well. */
export function Notice({ children }: { children: ComponentChildren }): VNode {
  return (
    <div class="notice" role="alert">
      <Icon name="alert" />
      <p>{children}</p>
    </div>
  );
}
