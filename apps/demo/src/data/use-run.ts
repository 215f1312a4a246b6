import type { Progress } from '@second-price/solver';
import { proxy } from 'comlink';
import { useState } from 'preact/hooks';
import { messageOf } from '../wording.js';
import { desk } from './desk-connection.js';
import type { Answer, Settings } from './desk.js';

/** However often the solver reports, the page is drawn at this pace, in milliseconds. */
const FRAME = 100;

interface RunState {
  /** The run in progress. Its last point is carried on to the present. */
  live?: { points: readonly Progress[]; stopping: boolean };
  /** The last run that ended with an answer. No failure replaces it. */
  done?: { points: readonly Progress[]; answer: Answer };
  failure?: string;
}

interface RunActions {
  start: (settings: Settings) => void;
  stop: () => void;
}

export function useRun(): RunState & RunActions {
  const [state, setState] = useState<RunState>({});

  async function start(settings: Settings): Promise<void> {
    const points: Progress[] = [];
    const began = performance.now();
    setState(({ done }) => ({ done, live: { points: [], stopping: false } }));
    const timer = setInterval(() => {
      const last = points.at(-1);
      if (!last) return;
      const now = { ...last, seconds: Math.max(last.seconds, (performance.now() - began) / 1000) };
      setState(({ done, live }) => ({ done, live: live && { ...live, points: [...points, now] } }));
    }, FRAME);

    try {
      const report = proxy((progress: Progress) => void points.push(progress));
      const answer = await desk.call((api) => api.solve(settings, report));
      // The last reports travel on a channel of their own, and may arrive after the answer.
      setState({ done: { points: [...points, answer], answer } });
    } catch (error) {
      setState(({ done }) => ({ done, failure: messageOf(error) }));
    } finally {
      clearInterval(timer);
    }
  }

  function stop(): void {
    setState(({ done, live }) => ({ done, live: live && { ...live, stopping: true } }));
    // Should the worker have failed, the run itself reports it.
    desk.call((api) => api.stop()).catch(() => undefined);
  }

  return { ...state, start: (settings) => void start(settings), stop };
}
