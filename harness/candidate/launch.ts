/** How to start one process of a candidate. */
export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  /** Added to the harness's own environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** Where it starts, and what a relative command is relative to. The harness's own folder unless given. */
  readonly cwd?: string;
}
