const SAVE_GRACE_MS = 60_000;

/** Saves `content` as a file. Characters that a file system refuses are taken out of the name. */
export function download(fileName: string, content: BlobPart, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName.replace(/[\\/:*?"<>|\p{Cc}]+/gu, " ").trim();
  link.click();
  // Safari reads the file only after its own "Download?" question has been answered.
  setTimeout(() => URL.revokeObjectURL(link.href), SAVE_GRACE_MS);
}
