// Apart from `index.ts`, so that a command that reads no table loads no parser.
export { toUtf8 } from "../files/encoding.js";
export { fileError, messageOf } from "../files/file-error.js";
export { checkDepth, locateFault } from "../files/json-text.js";
export { fileInput, type Input, streamInput } from "../files/read-bytes.js";
