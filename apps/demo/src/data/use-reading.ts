import type { MarketOptions } from '@second-price/formats';
import { useState } from 'preact/hooks';
import { messageOf } from '../wording.js';
import { desk } from './desk-connection.js';
import type { Opened, Refused } from './desk.js';

/** A file, and the way in which it was read. */
export interface Attempt {
  /** Tells attempts apart, so that the views of each start afresh. */
  id: number;
  file: File;
  options: MarketOptions;
}

interface Reading {
  /** The last file that could be read. No failure replaces it. */
  opened?: Attempt & Opened;
  refused?: Attempt & Refused;
  /** The file that is being read. */
  busyWith?: File;
}

interface ReadingActions {
  open: (file: File, options?: MarketOptions) => void;
  dismiss: () => void;
}

let attempts = 0;

export function useReading(): Reading & ReadingActions {
  const [reading, setReading] = useState<Reading>({});

  async function open(file: File, options: MarketOptions): Promise<void> {
    const attempt = { id: ++attempts, file, options };
    setReading((current) => ({ ...current, busyWith: file }));
    const result = await desk
      .call<Opened | Refused | undefined>((api) => api.open(file, options))
      .catch((error: unknown): Refused => ({ message: messageOf(error) }));
    if (!result) return;
    setReading(({ opened, refused }) => {
      if ('summary' in result) return { opened: { ...attempt, ...result } };
      // A preview of the same file is still good for the next try.
      const known = [refused, opened].find((earlier) => earlier?.file === file)?.table;
      return { opened, refused: { ...attempt, ...result, table: result.table ?? known } };
    });
  }

  return {
    ...reading,
    open: (file, options = {}) => void open(file, options),
    dismiss: () => {
      setReading((current) => ({ ...current, refused: undefined }));
    },
  };
}
