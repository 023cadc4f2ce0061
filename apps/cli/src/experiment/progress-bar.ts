const WIDTH = 30;

/** Redraws one line on a terminal. A log gets a line at each tenth instead. */
export function progressBar(stream: NodeJS.WriteStream): (done: number, total: number) => void {
  const stride = stream.isTTY ? 1 : 10;
  let shown = 0;
  return (done, total) => {
    const percent = Math.floor((100 * done) / total / stride) * stride;
    if (percent === shown) return;
    shown = percent;
    const bar = "#".repeat(Math.floor((WIDTH * percent) / 100)).padEnd(WIDTH, "-");
    const line = `[${bar}] ${String(percent).padStart(3)}% of ${total.toLocaleString("en")} trials`;
    stream.write(stream.isTTY && done < total ? `${line}\r` : `${line}\n`);
  };
}
