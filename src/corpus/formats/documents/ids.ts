/** Gives a function that numbers a document with no id, and tells repeated ids apart. */
export function uniqueIds(): (id?: string) => string {
  const uses = new Map<string, number>();
  let count = 0;
  return (given) => {
    count++;
    const wanted = given || String(count);
    let id = wanted;
    let use = uses.get(wanted) ?? 1;
    while (uses.has(id)) id = `${wanted}#${++use}`;
    uses.set(id, 1).set(wanted, use);
    return id;
  };
}
