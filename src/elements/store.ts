/** The browser's storage. What it refuses, in a sandboxed frame or when full, is held in memory. */
class Store {
  private readonly unsaved = new Map<string, string>();

  /** Whether leaving the page would lose something. */
  get atRisk(): boolean {
    return this.unsaved.size > 0;
  }

  get(key: string): string | undefined {
    return this.unsaved.get(key) ?? attempt(() => localStorage.getItem(key)) ?? undefined;
  }

  set(key: string, value: string): void {
    const saved = attempt(() => {
      localStorage.setItem(key, value);
      return true;
    });
    if (saved) this.unsaved.delete(key);
    else this.unsaved.set(key, value);
  }

  remove(key: string): void {
    this.unsaved.delete(key);
    attempt(() => {
      localStorage.removeItem(key);
    });
  }

  keysFrom(prefix: string): string[] {
    const keys = [...(attempt(() => Object.keys(localStorage)) ?? []), ...this.unsaved.keys()];
    return [...new Set(keys)].filter((key) => key.startsWith(prefix)).sort();
  }
}

function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export const store = new Store();
