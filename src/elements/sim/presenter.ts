import type { Reader } from "./reader";

const PAGE_KEYS = new Map<string, 1 | -1>([
  ["PageDown", 1],
  ["PageUp", -1],
]);

/** Present mode: the whole screen, with the numbers hidden until they are revealed. */
export class Presenter {
  constructor(
    private readonly host: HTMLElement,
    private readonly reader: Reader,
    turnPage: (way: 1 | -1) => void,
  ) {
    host.addEventListener("fullscreenchange", () => {
      const presenting = host.matches(":fullscreen");
      reader.choose({ presenting, concealed: presenting });
    });
    host.addEventListener("keydown", (event) => {
      const way = PAGE_KEYS.get(event.key);
      if (!way || !reader.now.presenting) return;
      event.preventDefault();
      turnPage(way);
    });
  }

  /** Phones, and frames that are not allowed the whole screen, cannot present. */
  get possible(): boolean {
    return document.fullscreenEnabled;
  }

  toggle(): void {
    void (this.reader.now.presenting ? document.exitFullscreen() : this.host.requestFullscreen());
  }
}
