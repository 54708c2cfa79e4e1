export type * from "./storage/storage.js";
