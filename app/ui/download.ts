export function download(name: string, content: BlobPart, type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  // Safari is still reading it when the click returns.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
