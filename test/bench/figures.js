/** The value that this share of the samples do not exceed. */
export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(samples.length * share) - 1)];
}

export function median(samples) {
  return percentile(samples, 0.5);
}

/** Prints rows, which are objects with the same keys, as a Markdown table. Numbers keep three digits or all whole ones. */
export function printTable(rows) {
  const show = (value) =>
    typeof value === 'number' ? `${value >= 100 ? Math.round(value) : Number(value.toPrecision(3))}` : `${value}`;
  const heads = Object.keys(rows[0] ?? {});
  const lines = [heads, ...rows.map((row) => heads.map((head) => show(row[head])))];
  const widths = heads.map((_, column) => Math.max(3, ...lines.map((line) => line[column].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  for (const line of lines) console.log(`| ${line.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  console.log();
}
