import { getSystemErrorMap } from "node:util";
import { LinkworkError } from "../../text/error";

type Messages = Readonly<Partial<Record<string, string>>>;

const NO_FILE = "there is no such file. Check its name and its folder.";
const NO_FOLDER = "there is no such folder to write in. Make the folder first.";
const MAY_NOT_READ = "you do not have permission to read this file. Change its permissions.";
const MAY_NOT_WRITE = "you do not have permission to write here. Choose another place.";

export const IS_A_FOLDER = "this is a folder, not a file. Name a file inside it.";

const READING: Messages = {
  ENOENT: NO_FILE,
  ENOTDIR: NO_FILE,
  EISDIR: IS_A_FOLDER,
  EACCES: MAY_NOT_READ,
  EPERM: MAY_NOT_READ,
};

const WRITING: Messages = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EISDIR: IS_A_FOLDER,
  EACCES: MAY_NOT_WRITE,
  EPERM: MAY_NOT_WRITE,
  EROFS: MAY_NOT_WRITE,
  ENOSPC: "the disk is full. Free some space, or write somewhere else.",
};

/** The system's code for an error, such as ENOENT. */
export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined;

function explained(error: unknown, messages: Messages, verb: string): unknown {
  const { errno, code = "" } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? code;
  return new LinkworkError(messages[code] ?? `it cannot be ${verb}: ${reason}. Check the path.`);
}

/** A failure of the system to read, as a refusal. Any other error comes back as it is. */
export const readFailure = (error: unknown): unknown => explained(error, READING, "read");

/** The same for a failure to write. */
export const writeFailure = (error: unknown): unknown => explained(error, WRITING, "written");
