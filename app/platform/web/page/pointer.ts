// The mouse, and fingers, which the program is told of as a mouse.

import { modifiersOf } from "./keys";
import type { Send } from "./program";

const [left, right, middle] = [0, 1, 2];

interface Point {
  x: number;
  y: number;
}

const pointOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });
const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

class Mouse {
  constructor(
    private readonly canvas: HTMLCanvasElement,
    readonly send: Send,
  ) {}

  move(to: Point): void {
    const scale = this.canvas.width / this.canvas.clientWidth;
    this.send({ kind: "move", x: Math.floor(to.x * scale), y: Math.floor(to.y * scale) });
  }

  button(index: number, down: boolean, event: PointerEvent): void {
    const age = (performance.now() - event.timeStamp) / 1000;
    this.send({ kind: "button", index, down, age, modifiers: modifiersOf(event), touch: event.pointerType === "touch" });
  }
}

/** One finger is the left button. Two are the wheel or the middle button, whichever they first make plain. */
class Fingers {
  private readonly places = new Map<number, Point>();
  private gesture: "none" | "touch" | "drag" | "two" | "pinch" | "pan" | "over" = "none";
  private start: Point = { x: 0, y: 0 };
  private spread = 0;
  private lastTap = { at: this.start, time: -Infinity };

  constructor(private readonly mouse: Mouse) {}

  down(event: PointerEvent): void {
    this.places.set(event.pointerId, pointOf(event));
    this.letGo(event);
    this.gesture = this.places.size === 1 ? "touch" : this.places.size === 2 ? "two" : "over";
    [this.start, this.spread] = this.middleAndSpread();
    this.mouse.move(this.start);
  }

  move(event: PointerEvent): void {
    if (!this.places.has(event.pointerId)) {
      return;
    }
    this.places.set(event.pointerId, pointOf(event));
    const [place, spread] = this.middleAndSpread();
    const travel = distance(place, this.start);
    if (this.gesture === "touch" && travel > 6) {
      this.gesture = "drag";
      this.mouse.button(left, true, event);
    } else if (this.gesture === "two" && Math.abs(spread - this.spread) > 24) {
      this.gesture = "pinch";
    } else if (this.gesture === "two" && travel > 16) {
      this.gesture = "pan";
      this.mouse.button(middle, true, event);
    }
    if (this.gesture === "drag" || this.gesture === "pan") {
      this.mouse.move(place);
    } else if (this.gesture === "pinch" && spread > 0 && this.spread > 0) {
      // A step of the wheel zooms by a tenth, so the picture keeps up with the fingers.
      this.mouse.send({ kind: "wheel", steps: Math.log(spread / this.spread) / Math.log(1.1) });
      this.spread = spread;
    }
  }

  /** Returns whether it was a tap. */
  up(event: PointerEvent): boolean {
    const tapped = this.gesture === "touch" && event.type === "pointerup";
    if (tapped) {
      // A finger does not find the same pixel twice.
      const again = event.timeStamp - this.lastTap.time < 300 && distance(this.start, this.lastTap.at) < 24;
      this.lastTap = { at: again ? this.lastTap.at : this.start, time: event.timeStamp };
      this.mouse.move(this.lastTap.at);
      [true, false].forEach((down) => this.mouse.button(left, down, event));
    }
    this.letGo(event);
    this.places.delete(event.pointerId);
    this.gesture = this.places.size > 0 ? "over" : "none";
    return tapped;
  }

  private letGo(event: PointerEvent): void {
    if (this.gesture === "drag" || this.gesture === "pan") {
      this.mouse.button(this.gesture === "drag" ? left : middle, false, event);
    }
  }

  private middleAndSpread(): [Point, number] {
    const [a, b = a] = this.places.values();
    return [{ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, distance(a, b)];
  }
}

export interface PointerListener {
  send: Send;
  pressed(): void;
  released(tap: boolean): void;
  /** Within another page, the wheel scrolls that until Frusta has been clicked. */
  wantsWheel(): boolean;
}

export function followPointer(canvas: HTMLCanvasElement, listener: PointerListener): void {
  const mouse = new Mouse(canvas, listener.send);
  const fingers = new Fingers(mouse);
  let held = 0;
  // A second button that goes down or up comes as a move.
  const followMouse = (event: PointerEvent): void => {
    mouse.move(pointOf(event));
    const buttons = event.type === "pointerdown" || held !== 0 ? event.buttons : 0;
    for (const index of [left, right, middle].filter((any) => (buttons ^ held) & (1 << any))) {
      mouse.button(index, (buttons & (1 << index)) !== 0, event);
    }
    held = buttons;
  };
  canvas.onpointerdown = (event): void => {
    canvas.setPointerCapture(event.pointerId);
    listener.pressed();
    event.pointerType === "touch" ? fingers.down(event) : followMouse(event);
  };
  canvas.onpointermove = (event): void => (event.pointerType === "touch" ? fingers.move(event) : followMouse(event));
  canvas.onpointerup = canvas.onpointercancel = (event): void => {
    if (event.pointerType !== "touch") {
      followMouse(event);
      listener.released(false);
    } else if (fingers.up(event)) {
      listener.released(true);
    }
  };
  canvas.onpointerleave = (event): void => void (event.pointerType === "touch" || listener.send({ kind: "move" }));
  canvas.oncontextmenu = canvas.onmousedown = (event: Event): void => event.preventDefault();
  const turnWheel = (event: WheelEvent): void => {
    if (listener.wantsWheel()) {
      event.preventDefault();
      mouse.move(pointOf(event));
      listener.send({ kind: "wheel", steps: -event.deltaY / [100, 3, 1][event.deltaMode] });
    }
  };
  canvas.addEventListener("wheel", turnWheel, { passive: false });
}
