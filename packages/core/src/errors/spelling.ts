/** The known word that `word` is probably a slip for. */
export function closestWord(word: string, known: Iterable<string>): string | undefined {
  let closest: string | undefined;
  let fewest = word.length > 7 ? 3 : 2;
  for (const candidate of known) {
    const edits = editsBetween(word.toLowerCase(), candidate.toLowerCase(), fewest);
    if (edits < fewest) [closest, fewest] = [candidate, edits];
  }
  return closest;
}

/** A sentence that offers the closest known word, or nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const closest = closestWord(word, known);
  return closest === undefined ? '' : ` Did you mean "${closest}"?`;
}

/** Counts insertions, deletions, substitutions and swaps, and gives up at `limit`. */
function editsBetween(a: string, b: string, limit: number): number {
  if (a === b || limit === 0) return 0;
  let same = 0;
  while (a[same] === b[same]) same++;
  const skipping = (inA: number, inB: number) =>
    editsBetween(a.slice(same + inA), b.slice(same + inB), limit - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return 1 + Math.min(skipping(1, 0), skipping(0, 1), isSwap ? skipping(2, 2) : skipping(1, 1));
}
