// Runs in Node's thread for module hooks.
import type { ResolveHook } from "node:module";

const ours = /^(optilearn|@optilearn\/[a-z]+)$/;

const isMissing = (error: unknown): boolean =>
  (error as NodeJS.ErrnoException).code === "ERR_MODULE_NOT_FOUND";

/**
 * Looks for a package of ours from the importer, then from this command, then from the library, and
 * last in the folder beside this command's, which is where an install from git has it.
 */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const from = async (
    parentURL: string,
    name = specifier,
  ): Promise<Awaited<ReturnType<ResolveHook>>> => next(name, { ...context, parentURL });
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!ours.test(specifier) || !isMissing(error)) throw error;
    const beside = `../../../${specifier.replace("@optilearn/", "")}/dist/index.js`;
    return from(import.meta.url)
      .catch(async () => from((await from(import.meta.url, "optilearn")).url))
      .catch(() => from(import.meta.url, beside))
      .catch(() => Promise.reject(error as Error));
  }
};
