/** A word's type size in em, from its count against that of the commonest word beside it. */
export function wordScale(count?: number, most?: number): number {
  if (!count || !most) return 1;
  const absolute = Math.min(1, Math.log10(most + 1) / 3);
  return 0.85 + 0.4 * absolute * Math.sqrt(count / most);
}
