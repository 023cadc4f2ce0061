import { useEffect } from "react";

/** Treats a new screen as a new page: it names the tab, and starts the reader again at the heading. */
export function useArrival(title: string): void {
  useEffect(() => {
    document.title = `${title} · Evenhand`;
    scrollTo(0, 0);
    document.querySelector("h1")?.focus({ preventScroll: true });
  }, [title]);
}
