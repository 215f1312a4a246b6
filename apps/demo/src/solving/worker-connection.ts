import { type Remote, wrap } from 'comlink';

const FAILED = 'The solver stopped or could not be loaded. Check your connection, and try again.';

/** A worker that starts at its first call, and again after a failure. */
export class WorkerConnection<Api> {
  private running?: { remote: Remote<Api>; failure: Promise<never> };

  constructor(private readonly start: () => Worker) {}

  /** Rejects if the worker fails, where a bare message would wait for ever. */
  call<Result>(request: (remote: Remote<Api>) => Promise<Result>): Promise<Result> {
    this.running ??= this.open();
    return Promise.race([request(this.running.remote), this.running.failure]);
  }

  private open(): { remote: Remote<Api>; failure: Promise<never> } {
    const worker = this.start();
    const failure = new Promise<never>((_, reject) => {
      worker.addEventListener('error', () => {
        worker.terminate();
        this.running = undefined;
        reject(new Error(FAILED));
      });
    });
    return { remote: wrap<Api>(worker), failure };
  }
}
