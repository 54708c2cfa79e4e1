import { definePlugin } from "@optilearn/core";

export const referencePlugin = definePlugin({
  name: "@optilearn/testing",
  apiVersion: 1,
  parts: [],
});
