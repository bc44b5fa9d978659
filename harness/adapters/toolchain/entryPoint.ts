/** An entry point that ignores its arguments and ends the file. A project can have only one, so a batch calls the others. */
const plainEntryPoint = /^\[<EntryPoint>\](\r?\n| )let main _ =(?=.*(?:\r?\n(?:[ \t].*)?)*(?![\s\S]))/m;

/** What a program says if its entry point does not return 0. What that comes to is the toolchain's to show, alone. */
export const otherExitCode = 'fsconform: the entry point did not return 0';

export function hasPlainEntryPoint(source: string): boolean {
  return plainEntryPoint.test(source);
}

/** The source with no such attribute, and its lines and its body where they were. */
export function withoutPlainEntryPoint(source: string): string {
  return source.replace(plainEntryPoint, (all, gap) =>
    gap === ' ' ? 'let main _ ='.padEnd(all.length) : `${gap}let main _ =`,
  );
}

/** A last line that does what the attribute did. With no annotation the array is inferred as obj[], which gets FS3559. */
export const callOfMain = `match main ([||]: System.String[]) with 0 -> () | _ -> Operators.failwith "${otherExitCode}"`;
