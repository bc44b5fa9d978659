/** What `dotnet fable` makes of the flags of a project. */
export interface Options {
  /** For the F# checker. */
  readonly flags: string[];
  /** Fable does this itself, after the checker, and so for its own warnings too. */
  readonly warningsAreErrors: boolean;
}

// Its own, and those of MSBuild's Release configuration, which is its default.
const symbols = ['FABLE_COMPILER', 'FABLE_COMPILER_5', 'FABLE_COMPILER_JAVASCRIPT', 'TRACE', 'RELEASE'];

// It drops every other flag but --warnaserror, and so a --checknulls- undoes nothing.
const forwarded = /^--(nowarn:|warnon:|define:|checknulls\+)/;

export function optionsOf(language: string, flags: readonly string[]): Options {
  return {
    flags: [
      `--langversion:${language}`,
      ...symbols.map((symbol) => `--define:${symbol}`),
      ...flags.filter((flag) => forwarded.test(flag)),
      '--warn:3',
      '--optimize-',
    ],
    warningsAreErrors: flags.findLast((flag) => /^--warnaserror[+-]?$/.test(flag))?.endsWith('-') === false,
  };
}
