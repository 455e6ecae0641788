const LINK_LASTS_MS = 60_000;

export function download(data: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(data), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LASTS_MS);
}
