import { describe, expect, it, vi } from "vitest";
import { findChromium, type Machine } from "../support/chromium/find";

const DEBIAN = "/usr/bin/chromium-headless-shell";
const CACHED = "/cache/chrome";

function machineWith(programs: string[], overrides: Partial<Machine> = {}): Machine {
  return {
    platform: "linux",
    env: { PATH: "/bin:/usr/bin" },
    isRoot: false,
    playwrightPath: CACHED,
    isExecutable: (path) => programs.includes(path),
    installDebianPackage: vi.fn(() => programs.push(DEBIAN)),
    downloadWithPlaywright: vi.fn(() => programs.push(CACHED)),
    ...overrides,
  };
}

function offline(): never {
  throw new Error("no network");
}

describe("searching", () => {
  it.each<Partial<Machine> & { order: string[] }>([
    { platform: "linux", order: [DEBIAN, "/bin/chromium", "/bin/google-chrome", CACHED] },
    {
      platform: "darwin",
      env: { PATH: "/opt/bin", HOME: "/Users/ada" },
      order: [
        "/opt/bin/chromium",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "/Users/ada/Applications/Chromium.app/Contents/MacOS/Chromium",
        "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
        CACHED,
      ],
    },
    {
      platform: "win32",
      env: {
        PATH: "C:\\Windows;D:\\Tools",
        PROGRAMFILES: "C:\\Programs",
        "PROGRAMFILES(X86)": "C:\\Programs32",
        LOCALAPPDATA: "C:\\Local",
      },
      order: [
        "D:\\Tools\\chrome.exe",
        "C:\\Programs\\Google\\Chrome\\Application\\chrome.exe",
        "C:\\Local\\Chromium\\Application\\chrome.exe",
        "C:\\Programs32\\Microsoft\\Edge\\Application\\msedge.exe",
        CACHED,
      ],
    },
  ])("goes through the places on $platform in order, installing nothing", ({ order, ...rest }) => {
    for (const [index, expected] of order.entries()) {
      const machine = machineWith(order.slice(index), rest);
      expect(findChromium(machine)).toBe(expected);
      expect(machine.downloadWithPlaywright).not.toHaveBeenCalled();
    }
  });

  const env = { PATH: "/usr/bin", LINKWORK_CHROMIUM: "/mine/chrome" };

  it("puts the setting first", () => {
    expect(findChromium(machineWith([DEBIAN, "/mine/chrome"], { env }))).toBe("/mine/chrome");
  });

  it("refuses a setting that names no program", () => {
    expect(() => findChromium(machineWith([DEBIAN], { env }))).toThrow("/mine/chrome");
  });
});

describe("with no browser", () => {
  it("installs Debian's package as root", () => {
    const machine = machineWith([], { isRoot: true });
    expect(findChromium(machine)).toBe(DEBIAN);
    expect(machine.downloadWithPlaywright).not.toHaveBeenCalled();
  });

  it("downloads Playwright's for other users", () => {
    expect(findChromium(machineWith([]))).toBe(CACHED);
  });

  it("downloads Playwright's when Debian's package fails", () => {
    const machine = machineWith([], { isRoot: true, installDebianPackage: offline });
    expect(findChromium(machine)).toBe(CACHED);
  });

  it("says how to get one, and what went wrong, when all else fails", () => {
    const machine = machineWith([], { downloadWithPlaywright: offline });
    expect(() => findChromium(machine)).toThrow(/set LINKWORK_CHROMIUM.*no network/s);
  });
});
