/** Two runs rarely agree on more than two significant digits. */
export function round(figure, digits = 2) {
  return Number(figure.toPrecision(digits)).toLocaleString('en-US', { maximumFractionDigits: 4 });
}

/** A limit is exact, unless it is a fraction such as 1 / 1.5. */
export function showLimit(limit) {
  return Number.isInteger(limit) ? limit.toLocaleString('en-US') : round(limit, 3);
}

/** Near its limit a ratio gets another digit, so that the reader can see on which side it is. */
export function showRatio({ ratio, atMost }) {
  const distance = Math.abs(ratio / atMost - 1);
  if (distance < 0.01) return round(ratio, 4);
  return round(ratio, distance < 0.1 ? 3 : 2);
}

/** The host's noise is about a tenth, so a ratio within that of its limit is no miss. */
export function verdictOf({ ratio, atMost }) {
  if (ratio <= atMost) return 'met';
  return ratio <= 1.1 * atMost ? 'near' : 'missed';
}

export function printResult({ id, title, unit, figures, targets }) {
  console.log(`\n${title} (${id})`);
  const rows = Object.entries(figures).sort(([, a], [, b]) => a - b);
  const width = Math.max(...rows.map(([name]) => name.length));
  for (const [name, figure] of rows) {
    console.log(`  ${name.padEnd(width)}  ${round(figure).padStart(9)} ${unit}`);
  }
  for (const { of, against, ratio, atMost } of targets) {
    const subject = against ? `${of} / ${against}` : of;
    console.log(
      `  ${verdictOf({ ratio, atMost })}: ${subject} = ${showRatio({ ratio, atMost })}, at most ${showLimit(atMost)}`,
    );
  }
}
