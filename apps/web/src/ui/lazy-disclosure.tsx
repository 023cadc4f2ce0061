import { type ReactNode, useState } from "react";
import { Disclosure } from "./card.tsx";

/** A disclosure whose content, and any request it makes, waits until it is opened. */
export function LazyDisclosure({
  summary,
  children,
}: {
  summary: ReactNode;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Disclosure
      summary={summary}
      onToggle={(event) => event.target === event.currentTarget && setOpen(event.currentTarget.open)}
    >
      {open && children}
    </Disclosure>
  );
}
