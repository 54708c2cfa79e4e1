// The builders that are exported together as `field`.
export {
  dictionary,
  either,
  list,
  matrix,
  perAlternative,
  record,
  vector,
} from "./compound-fields.js";
export {
  boolean,
  callback,
  finite,
  integer,
  number,
  oneOf,
  string,
  unknown,
} from "./scalar-fields.js";
export { part } from "./spec.js";
export { alternatives, features } from "./study-fields.js";
