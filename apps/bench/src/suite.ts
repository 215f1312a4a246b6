export interface SuiteOptions {
  /** Says whether the case with this name was asked for. */
  readonly wanted: (caseName: string) => boolean;
}

/** What a file in suites/ exports as `run`. It prints tables, and throws if answers disagree. */
export type Suite = (options: SuiteOptions) => void | Promise<void>;
