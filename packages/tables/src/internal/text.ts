// The wording that the terminal and the reports share. It loads nothing from outside `text/`.
export {
  allocationColumns,
  figureColumn,
  type GridColumn,
  suggestionColumns,
} from "../text/columns.js";
export { figure, percent, plusMinus } from "../text/figures.js";
export { rowName } from "../text/row-name.js";
export { backtestVerdict, methodText } from "../text/sentences.js";
export { asKey, type Setting } from "../text/setting.js";
export { counted, inert, oneLine, quoted } from "../text/words.js";
