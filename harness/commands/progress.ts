/** Shows a line that rewrites itself on a terminal, and a line every ten seconds in a log. `isLast` always shows. */
export function progressLine(): (text: string, isLast?: boolean) => void {
  const { isTTY } = process.stderr;
  let last = 0;
  return (text, isLast) => {
    if (!isLast && Date.now() - last < (isTTY ? 100 : 10_000)) return;
    last = Date.now();
    process.stderr.write(isTTY ? `\r\x1b[K${text}` : `${text}\n`);
  };
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}
