/** Some browsers read the file only after the reader has chosen where to keep it. */
const KEPT_FOR = 60_000;

/** Hands text or bytes to the browser as a file to keep. */
export function save(name: string, type: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, KEPT_FOR);
}
