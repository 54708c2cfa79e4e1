const names = new Map(
  Object.entries({ comma: ",", semicolon: ";", tab: "\t", "\\t": "\t", pipe: "|" }),
);

export const delimiterForms = "comma, semicolon, tab, pipe or one character";

export function delimiterNamed(text: string): string | undefined {
  return names.get(text.toLowerCase()) ?? /^[^"\r\n]$/.exec(text)?.[0];
}
