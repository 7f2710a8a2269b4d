/** The rows of each cluster, for at least `count` clusters. A row of cluster −1 is in none. */
export function rowsByCluster(clusters: ArrayLike<number>, count = 0): number[][] {
  const members = Array.from({ length: count }, (): number[] => []);
  for (let row = 0; row < clusters.length; row++) {
    while (members.length <= clusters[row]) members.push([]);
    if (clusters[row] >= 0) members[clusters[row]].push(row);
  }
  return members;
}
