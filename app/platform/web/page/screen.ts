// The canvas, and when the program draws on it.

import { say } from "./elements";
import { Keys } from "./keys";
import { followPointer } from "./pointer";
import { drawWith, type News, type Program, rendererOf, tell } from "./program";

/** What `Browser::frame` answers. */
interface Shown {
  title: string;
  cursor: number;
  typing: boolean;
  fullScreen: boolean;
  /** Seconds until the next frame is due; null if only an event can bring one. */
  wait: number | null;
  more: boolean;
  finished: boolean;
}

export function newContext(): WebGL2RenderingContext | null {
  const canvas = Object.assign(document.createElement("canvas"), { tabIndex: 0 });
  canvas.setAttribute("role", "application");
  canvas.setAttribute("aria-label", "Frusta: cameras and projections");
  // The program does its own multisampling, and may draw only what has changed.
  return canvas.getContext("webgl2", { alpha: false, antialias: false, preserveDrawingBuffer: true });
}

export class Screen {
  readonly keys: Keys;
  /** Whether each frame waits for its pixels, so that frames can be timed. */
  timed = false;
  private canvas!: HTMLCanvasElement;
  private context!: WebGL2RenderingContext;
  private devicePixels: [number, number] | undefined;
  private shown: Partial<Shown> = {};
  private requested = false;
  private timer = 0;
  private stopped = false;

  constructor(
    private readonly program: Program,
    context: WebGL2RenderingContext,
    private readonly embedded: boolean,
    private readonly afterFrame: () => void,
  ) {
    this.keys = new Keys(this.send, embedded, () => this.catchUp(1));
    this.attach(context);
    addEventListener("resize", this.request);
    document.addEventListener("visibilitychange", () => this.frame());
    this.followRatio();
  }

  readonly renderer = (): string => rendererOf(this.context);

  readonly send = (news: News): void => {
    if (!this.stopped) {
      tell(this.program, news);
      this.request();
    }
  };

  readonly request = (): void => {
    if (!this.requested) {
      this.requested = true;
      requestAnimationFrame(() => {
        this.requested = false;
        this.frame();
      });
    }
  };

  /** Safari opens the clipboard, a file dialog or a phone's keyboard only while the user's event is being handled. */
  private catchUp(least: number): void {
    for (let frames = 0; frames < 12 && (frames < least || this.shown.more); ++frames) {
      this.frame();
    }
  }

  private followRatio(): void {
    const changed = (): void => {
      this.followRatio();
      this.request();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }

  private attach(context: WebGL2RenderingContext): void {
    const canvas = (this.canvas = context.canvas as HTMLCanvasElement);
    drawWith(this.program, (this.context = context));
    document.body.prepend(canvas);
    canvas.addEventListener("webglcontextlost", () => this.recover(0));
    followPointer(canvas, {
      send: this.send,
      pressed: () => this.keys.focus(canvas),
      released: (tap) => this.catchUp(tap ? 7 : 1),
      wantsWheel: () => !this.embedded || document.hasFocus(),
    });
    // At a ratio such as 1.25, only the browser knows how it has rounded.
    new ResizeObserver(([entry]) => {
      const size = entry.devicePixelContentBoxSize?.[0];
      this.devicePixels = size && [size.inlineSize, size.blockSize];
      this.request();
    }).observe(canvas);
    if (!this.embedded) {
      canvas.focus();
    }
  }

  /** A new canvas does not wait for the browser to restore the old one, which it may never do. */
  private recover(attempts: number): void {
    this.send({ kind: "forget" });
    const context = document.hidden ? null : newContext();
    if (context) {
      this.canvas.remove();
      this.attach(context);
      this.shown = {};
    } else {
      say("The browser has taken WebGL away, and Frusta is waiting for it.\nYour work is as you left it.");
      setTimeout(() => this.recover(attempts + 1), Math.min(500 * 2 ** attempts, 8000));
    }
  }

  private size(): [number, number] {
    const box = this.canvas.getBoundingClientRect();
    const [width, height] = [box.width, box.height].map((length, axis) => {
      const [reckoned, told] = [length * devicePixelRatio, this.devicePixels?.[axis] ?? NaN];
      return Math.abs(told - reckoned) <= 1 ? told : Math.round(reckoned);
    });
    if (width > 0 && height > 0 && (this.canvas.width !== width || this.canvas.height !== height)) {
      Object.assign(this.canvas, { width, height });
    }
    return document.hidden || width === 0 || height === 0 ? [0, 0] : [width, height];
  }

  private frame(): void {
    if (this.stopped || this.context.isContextLost()) {
      return;
    }
    const [width, height] = this.size();
    // The panels need 440 units across, which a phone does not have.
    const scale = devicePixelRatio * (this.embedded ? 1 : Math.min(1, Math.max(this.canvas.clientWidth, 280) / 440));
    try {
      this.show(tell<Shown>(this.program, { kind: "frame", width, height, scale }));
    } catch (error) {
      if (!this.context.isContextLost()) {
        this.stopped = true;
        say(`Frusta has stopped: ${error instanceof Error ? error.message : error}\nReload the page to go on.`);
        throw error;
      }
    }
  }

  private show(shown: Shown): void {
    const before = this.shown;
    this.shown = shown;
    if (shown.title !== before.title) {
      document.title = shown.title;
      say(null);
    }
    this.canvas.style.cursor = ["default", "text", "ew-resize", "pointer"][shown.cursor];
    this.keys.setTyping(shown.typing, this.canvas);
    if (shown.fullScreen !== (before.fullScreen ?? shown.fullScreen)) {
      // Where it is refused, the presentation fills the page.
      (shown.fullScreen ? document.documentElement.requestFullscreen?.() : document.exitFullscreen?.())?.catch(() => {});
    }
    this.afterFrame();
    clearTimeout(this.timer);
    this.stopped = shown.finished;
    if (this.timed) {
      this.context.readPixels(0, 0, 1, 1, this.context.RGBA, this.context.UNSIGNED_BYTE, new Uint8Array(4));
    }
    if (shown.wait !== null && shown.wait < 0.02 && !document.hidden) {
      this.request();
    } else if (shown.wait !== null) {
      this.timer = setTimeout(() => this.frame(), 1000 * shown.wait);
    }
  }
}
