/** Long enough for the browser to have started the download. */
const LINK_LIFETIME_MS = 60_000;

export function saveBlob(name: string, blob: Blob): void {
  const link = document.createElement('a');
  const address = URL.createObjectURL(blob);
  link.href = address;
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(address), LINK_LIFETIME_MS);
}
