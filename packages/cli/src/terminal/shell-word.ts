/** A value as it can be pasted after a flag. */
export function shellWord(text: string): string {
  if (/^[\w.-]+$/.test(text)) return text;
  // Between double quotes, a shell would still expand these.
  return /[$`!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : JSON.stringify(text);
}
