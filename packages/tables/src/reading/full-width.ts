/** Full-width letters, digits and signs as ASCII. NFKC on the whole would turn 10² into 102. */
export function narrowed(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));
}
