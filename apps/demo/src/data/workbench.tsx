import type { MarketOptions } from '@second-price/formats';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../controls/button.js';
import { Notice } from '../controls/notice.js';
import { useArrival } from '../controls/use-arrival.js';
import { countOf } from '../wording.js';
import type { Catalogue, Opened, Settings } from './desk.js';
import { Portrait } from './portrait.js';
import { ReadingForm } from './reading-form.js';
import { SalesTable } from './sales-table.js';
import { SettingsForm } from './settings-form.js';
import { Standing } from './standing.js';
import type { Attempt } from './use-reading.js';
import { useRun } from './use-run.js';

interface WorkbenchProps {
  opened: Attempt & Opened;
  catalogue: Catalogue;
  settings: Settings;
  onSettings: (settings: Settings) => void;
  onReadAgain: (options: MarketOptions) => void;
}

/** One market that has been read: what it is, its solving, and its answer. */
export function Workbench({
  opened,
  catalogue,
  settings,
  onSettings,
  onReadAgain,
}: WorkbenchProps): VNode {
  const { live, done, failure, start, stop } = useRun();
  const [rereading, setRereading] = useState(false);
  const heading = useArrival();
  const { file, format, notes, summary } = opened;
  const solve = (): void => {
    start(settings);
  };
  // A new market is solved at once. After that, only on request.
  useEffect(solve, []);
  const shown = live ?? done;

  return (
    <>
      <section class="card stack loose" aria-label="Solving">
        <header class="stack source">
          <div class="row apart">
            <div>
              <h2 ref={heading} tabIndex={-1}>
                {file.name}
              </h2>
              <p>
                {countOf(summary.goods, 'good')} · {countOf(summary.bidders, 'bidder')} ·{' '}
                {countOf(summary.bids, 'bid')} <span class="badge neutral">{format}</span>
              </p>
            </div>
            <Button
              look="quiet"
              expanded={rereading}
              onClick={() => {
                setRereading(!rereading);
              }}
            >
              Columns and options
            </Button>
          </div>
          {notes.length > 0 && (
            <ul class="note">
              {notes.map((note) => (
                <li key={note}>{note}</li>
              ))}
            </ul>
          )}
          {rereading && (
            <ReadingForm {...opened} formats={catalogue.formats} onRead={onReadAgain} />
          )}
        </header>
        {failure && <Notice>{failure}</Notice>}
        <div class="solving">
          <SettingsForm
            settings={settings}
            algorithms={catalogue.algorithms}
            running={live !== undefined}
            onChange={onSettings}
            onSolve={solve}
            onStop={stop}
          />
          {shown && <Standing {...shown} />}
        </div>
      </section>
      <div class={`findings ${summary.sketch ? 'drawn' : ''}`}>
        {done && <SalesTable answer={done.answer} fileName={file.name} />}
        <Portrait summary={summary} answer={done?.answer} />
      </div>
    </>
  );
}
