import { shellWord } from "./text.js";

/** How a message spells a setting, such as `headerLine`, where the user would have to write it. */
export type Setting = (name: string, value?: string) => string;

export const asFlag: Setting = (name, value) => {
  const flag = `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
  return value === undefined ? flag : `${flag} ${shellWord(value)}`;
};

const lists = ["ignore", "categorical"];

export const asKey: Setting = (name, value) => {
  if (value === undefined) return `"${name}"`;
  return `"${name}": ${JSON.stringify(lists.includes(name) ? [value] : value)}`;
};
