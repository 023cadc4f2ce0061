import { type ReactNode, useEffect, useState } from "react";
import { announce } from "./announcer.tsx";
import { Button, type ButtonLook } from "./button.tsx";
import { TextField } from "./field.tsx";

const CONFIRMATION_MS = 2_500;

/** A plain-HTTP address has no clipboard API, but the older command still works there. */
function copyBySelection(text: string, button: HTMLElement): boolean {
  const holder = document.createElement("textarea");
  holder.value = text;
  holder.readOnly = true;
  holder.className = "visually-hidden";
  // Beside the button, because nothing outside an open dialog can be selected.
  button.after(holder);
  holder.select();
  const copied = document.execCommand("copy");
  holder.remove();
  button.focus();
  return copied;
}

async function copy(text: string, button: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text, button);
  }
}

/** Copies `text`. Where the browser refuses, it shows the text to be copied by hand. */
export function CopyButton(props: ButtonLook & { text: string; children: ReactNode }): ReactNode {
  const { text, children, ...look } = props;
  const [state, setState] = useState<"ready" | "copied" | "refused">("ready");

  useEffect(() => {
    if (state !== "copied") return;
    const timer = setTimeout(() => setState("ready"), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [state]);

  async function onCopy(button: HTMLElement): Promise<void> {
    const copied = await copy(text, button);
    setState(copied ? "copied" : "refused");
    announce(copied ? "Copied." : "This browser would not copy it. The text is in the next field.");
  }

  return (
    <>
      <Button
        icon={state === "copied" ? "check" : "copy"}
        onClick={(event) => onCopy(event.currentTarget)}
        {...look}
      >
        {state === "copied" ? "Copied" : children}
      </Button>
      {state === "refused" && (
        <TextField
          label="Select this and copy it"
          readOnly
          value={text}
          onFocus={(event) => event.target.select()}
        />
      )}
    </>
  );
}
