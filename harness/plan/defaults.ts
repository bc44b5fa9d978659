export const defaults = {
  /** Programs per property, which are most of the time of the default run. */
  runs: 25,
  seed: 1,
  timeout: 30,
  /** A compiler takes about half a gigabyte, so a machine's cores are not all used unless --jobs asks. */
  maxJobs: 4,
  out: 'fsconform-report',
  hunt: { for: '10m', out: 'fsconform-hunt' },
} as const;
