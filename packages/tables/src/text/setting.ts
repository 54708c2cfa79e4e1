/** How a message spells a setting, such as `headerLine`, where the user would have to write it. */
export type Setting = (name: string, value?: string) => string;

const lists = ["ignore", "categorical"];

/** As in the options of a function, or in a JSON file. */
export const asKey: Setting = (name, value) => {
  if (value === undefined) return `"${name}"`;
  return `"${name}": ${JSON.stringify(lists.includes(name) ? [value] : value)}`;
};
