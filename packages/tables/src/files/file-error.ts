import { OptilearnError } from "@optilearn/core";

const causes: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
  EPERM: "permission was denied",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A failure of the file system, in a user's words. */
export function fileError(action: "read" | "write", path: string, error: unknown): OptilearnError {
  if (error instanceof OptilearnError) return error;
  const cause = causes[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
  return new OptilearnError("invalid-file", `Cannot ${action} ${path}: ${cause}.`);
}
