import type { ReactNode } from "react";

const REGION_ID = "announcer";
const KEEP_MS = 7_000;

/** The one live region, in the layout: screen readers only watch regions that were there beforehand. */
export function Announcer(): ReactNode {
  return <div id={REGION_ID} className="visually-hidden" aria-live="polite" />;
}

/** Tells a screen reader about a change. Each message is a new node, so a repeated one is read again. */
export function announce(message: string): void {
  const line = document.createElement("p");
  line.textContent = message;
  document.getElementById(REGION_ID)?.append(line);
  setTimeout(() => line.remove(), KEEP_MS);
}
