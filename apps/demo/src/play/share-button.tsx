import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../controls/button.js';
import { Icon } from '../controls/icon.js';

export function ShareButton({ address }: { address: string }): VNode {
  const [outcome, setOutcome] = useState<{ address: string; label: string }>();

  async function copy(): Promise<void> {
    history.replaceState(null, '', address);
    try {
      await navigator.clipboard.writeText(location.href);
      setOutcome({ address, label: 'Link copied' });
    } catch {
      // Browsers keep the clipboard from pages that are served without HTTPS.
      setOutcome({ address, label: 'Copy the address bar' });
    }
  }

  return (
    <Button onClick={() => void copy()}>
      <Icon name="link" />
      <span aria-live="polite">{outcome?.address === address ? outcome.label : 'Copy link'}</span>
    </Button>
  );
}
