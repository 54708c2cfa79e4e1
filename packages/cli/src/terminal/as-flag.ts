import type { Setting } from "@optilearn/tables/internal/text";
import { shellWord } from "./shell-word.js";

export const asFlag: Setting = (name, value) => {
  const flag = `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
  return value === undefined ? flag : `${flag} ${shellWord(value)}`;
};
