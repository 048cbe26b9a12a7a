// The keyboard and the clipboard. Numbers are those of platform/chord.h and platform/input.h.

import type { Send } from "./program";

export const onMac = /Mac|iPhone|iPad/.test(navigator.platform);

const [release, press, repeat] = [0, 1, 2];
const commandModifier = onMac ? 8 : 2;

/** Those of the function keys that are missing here stay the browser's. */
const namedKeys: Record<string, number> = {
  Escape: 256, Enter: 257, Tab: 258, Backspace: 259, Delete: 261,
  ArrowRight: 262, ArrowLeft: 263, ArrowDown: 264, ArrowUp: 265,
  PageUp: 266, PageDown: 267, Home: 268, End: 269, Pause: 284, F2: 291, F4: 293,
  Shift: 340, Control: 341, Alt: 342, Meta: 343,
};

export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  return +event.shiftKey | (+event.ctrlKey << 1) | (+event.altKey << 2) | (+event.metaKey << 3);
}

/** A letter that is not Latin counts as the one at its place, so that Ctrl+Z works in Greek or Russian. */
function keyOf(event: KeyboardEvent): number | undefined {
  const printed = /^[ -~]$/.test(event.key) ? event.key : /^Key(.)$/.exec(event.code)?.[1];
  return namedKeys[event.key] ?? printed?.toUpperCase().charCodeAt(0);
}

/** AltGr and a Mac's Option only choose letters. */
function printsLetter(event: KeyboardEvent): boolean {
  const plain = !event.ctrlKey && (onMac || !event.altKey);
  return [...event.key].length === 1 && !event.metaKey && (plain || event.getModifierState("AltGraph"));
}

/** platform/keyboard.cpp gives the other commands keys that no browser wants. */
function isOurs(event: KeyboardEvent, key: number, typing: boolean): boolean {
  if (key >= namedKeys.Shift || printsLetter(event) || !(event.ctrlKey || event.metaKey || event.altKey)) {
    return true;
  }
  const letter = String.fromCharCode(key);
  const command = (modifiersOf(event) & ~1) === commandModifier;
  const movesCaret = key >= namedKeys.Backspace && key <= namedKeys.End && !event.key.startsWith("Page");
  return (
    (command && (letter === "Z" || (!event.shiftKey && (onMac ? "ACOSX" : "ACOSXY").includes(letter)))) ||
    (movesCaret && (onMac ? typing : !event.altKey))
  );
}

export class Keys {
  /** Input methods, and a phone's keyboard, write only into a real field. */
  private readonly field = document.body.appendChild(document.createElement("textarea"));
  private readonly held = new Set<number>();
  private typing = false;

  /** Within another page, Tab leads on to the rest of that. */
  constructor(
    private readonly send: Send,
    private readonly embedded: boolean,
    private readonly commanded: () => void,
  ) {
    Object.assign(this.field, { tabIndex: -1, autocapitalize: "off", autocomplete: "off", spellcheck: false });
    this.field.setAttribute("aria-label", "Text for Frusta");
    addEventListener("keydown", (event) => this.take(event, event.repeat ? repeat : press));
    addEventListener("keyup", (event) => this.take(event, release));
    addEventListener("blur", () => {
      this.held.forEach((key) => send({ kind: "key", key, action: release, modifiers: 0 }));
      this.held.clear();
      send({ kind: "blur" });
    });
    addEventListener("paste", (event) => {
      event.preventDefault();
      this.paste(event.clipboardData?.getData("text/plain") ?? "");
    });
    this.field.addEventListener("compositionend", () => this.takeField());
    this.field.addEventListener("input", (event) => (event as InputEvent).isComposing || this.takeField());
  }

  setTyping(typing: boolean, canvas: HTMLElement): void {
    if (typing !== this.typing && document.hasFocus()) {
      this.field.value = " ";
      (typing ? this.field : canvas).focus({ preventScroll: true });
    }
    this.typing = typing;
  }

  focus(canvas: HTMLElement): void {
    (this.typing ? this.field : canvas).focus({ preventScroll: true });
  }

  readonly methods = {
    askToPaste: (): void => {
      const advice = `The browser shows the clipboard only to a key. Press ${onMac ? "Cmd" : "Ctrl"}+V.`;
      (navigator.clipboard?.readText?.() ?? Promise.reject()).then(
        (text) => this.paste(text),
        () => this.send({ kind: "message", text: advice, bad: true }),
      );
    },

    /** A page that is not from a secure server has only the older way. */
    setClipboard: (text: string): void => {
      (navigator.clipboard?.writeText(text) ?? Promise.reject()).catch(() => {
        const focused = document.activeElement as HTMLElement | null;
        this.field.value = text;
        this.field.select();
        if (!document.execCommand("copy")) {
          this.send({ kind: "message", text: "The browser did not let the page write to the clipboard.", bad: true });
        }
        this.field.value = " ";
        focused?.focus();
      });
    },
  };

  private strike(key: number, modifiers: number): void {
    [press, release].forEach((action) => this.send({ kind: "key", key, action, modifiers }));
  }

  private type(text: string): void {
    [...text].forEach((letter) => this.send({ kind: "character", code: letter.codePointAt(0) }));
  }

  private paste(text: string): void {
    this.send({ kind: "paste", text });
    this.strike("V".charCodeAt(0), commandModifier);
  }

  /** The field holds a space, so that a phone's Backspace has something to take. */
  private takeField(): void {
    if (this.field.value === "") {
      this.strike(namedKeys.Backspace, 0);
    }
    this.type(this.field.value.slice(1));
    this.field.value = " ";
  }

  private take(event: KeyboardEvent, action: number): void {
    const key = keyOf(event);
    const composes = event.isComposing || event.key === "Dead" || event.key === "Process";
    const elsewhere = document.querySelector("dialog") || (this.embedded && event.key === "Tab" && !this.typing);
    if (action !== release && (composes || elsewhere)) {
      return;
    }
    const prints = printsLetter(event);
    if (key !== undefined && (action === release || isOurs(event, key, this.typing))) {
      const modifiers = modifiersOf(event) & (prints ? 1 : 15);
      // A Mac tells of no key's release while Cmd is down.
      if (event.metaKey && key < namedKeys.Shift && action !== release) {
        this.strike(key, modifiers);
      } else {
        this.send({ kind: "key", key, action, modifiers });
        action === release ? this.held.delete(key) : this.held.add(key);
      }
    } else if (!prints) {
      return;
    }
    if (action !== release) {
      event.preventDefault();
      this.type(prints ? event.key : "");
    }
    if (action === press && (event.key === "Enter" || (event.metaKey && event.key !== "Meta"))) {
      this.commanded();
    }
  }
}
