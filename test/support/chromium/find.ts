import { posix, win32 } from "node:path";

/** All that the search needs of a computer, so that tests can supply an imaginary one. */
export interface Machine {
  platform: NodeJS.Platform;
  env: Record<string, string | undefined>;
  isRoot: boolean;
  /** Where Playwright's download is, or would be. */
  playwrightPath: string;
  isExecutable(path: string): boolean;
  /** The installers throw if they fail. */
  installDebianPackage(): void;
  downloadWithPlaywright(): void;
}

/** The headless shell is the same engine with no window round it, and opens pages far sooner. */
const UNIX_NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];
const WINDOWS_NAMES = ["chrome.exe", "chromium.exe", "msedge.exe"];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

const ADVICE =
  "The browser tests need Chromium, and none could be found or installed. Install Chrome, " +
  "Chromium or Edge (on Debian: sudo apt-get install chromium), or set LINKWORK_CHROMIUM to the " +
  "path of one.";

/** The path of a Chromium, installed now if need be. Throws if there is none to be had. */
export function findChromium(machine: Machine): string {
  const setting = machine.env.LINKWORK_CHROMIUM;
  if (!setting) return search(machine) ?? install(machine);
  // Falling back would test a browser other than the one asked for.
  if (!machine.isExecutable(setting)) {
    throw new Error(`LINKWORK_CHROMIUM is ${setting}, which is not a program. Fix it or unset it.`);
  }
  return setting;
}

function search(machine: Machine): string | undefined {
  const candidates = [...placesOnPath(machine), ...usualPlaces(machine), machine.playwrightPath];
  return candidates.find((path) => machine.isExecutable(path));
}

function placesOnPath({ platform, env }: Machine): string[] {
  const [path, names] = platform === "win32" ? [win32, WINDOWS_NAMES] : [posix, UNIX_NAMES];
  const folders = (env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
}

function usualPlaces({ platform, env }: Machine): string[] {
  if (platform === "darwin") {
    const bases = ["/", env.HOME].filter((base) => base !== undefined);
    return MAC_APPS.flatMap((app) =>
      bases.map((base) => posix.join(base, `Applications/${app}.app/Contents/MacOS/${app}`)),
    );
  }
  if (platform === "win32") {
    const bases = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(
      (base) => base !== undefined,
    );
    return WINDOWS_APPS.flatMap((app) => bases.map((base) => win32.join(base, app)));
  }
  return [];
}

function install(machine: Machine): string {
  const installers = [() => machine.downloadWithPlaywright()];
  if (machine.platform === "linux" && machine.isRoot) {
    installers.unshift(() => machine.installDebianPackage());
  }

  const failures: string[] = [];
  for (const installer of installers) {
    try {
      installer();
    } catch (error) {
      failures.push(String(error));
    }
    const found = search(machine);
    if (found) return found;
  }
  throw new Error([ADVICE, ...failures].join("\n"));
}
