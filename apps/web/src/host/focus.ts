/** For when the control that had the focus has left the page. It waits for a dialog to close first. */
export function focusHeading(within: ParentNode | null = document): void {
  setTimeout(() => within?.querySelector<HTMLElement>('[tabindex="-1"]:is(h1, h2)')?.focus());
}
