import type { MarketOptions } from '@second-price/formats';
import type { VNode } from 'preact';
import { Button } from '../controls/button.js';
import { Notice } from '../controls/notice.js';
import { useArrival } from '../controls/use-arrival.js';
import type { Refused } from './desk.js';
import { ReadingForm } from './reading-form.js';
import type { Attempt } from './use-reading.js';

interface RefusalProps {
  refused: Attempt & Refused;
  formats: readonly string[];
  onRead: (options: MarketOptions) => void;
  onDismiss: () => void;
}

/** Why a file was not read, with the means to try again. */
export function Refusal({ refused, formats, onRead, onDismiss }: RefusalProps): VNode {
  const heading = useArrival();
  return (
    <section class="card stack" aria-label="Unread file">
      <h2 ref={heading} tabIndex={-1}>
        {refused.table ? 'Which columns hold the bids?' : 'This file could not be read'}
      </h2>
      <Notice>{refused.message}</Notice>
      <ReadingForm {...refused} {...{ formats, onRead }}>
        <Button onClick={onDismiss}>Dismiss</Button>
      </ReadingForm>
    </section>
  );
}
