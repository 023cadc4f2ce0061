import type { HTMLAttributes, ReactNode } from "react";
import { cx } from "./cx.ts";
import styles from "./layout.module.css";

interface FlowProps extends HTMLAttributes<HTMLElement> {
  as?: "div" | "section" | "ul" | "ol" | "li" | "form";
  gap?: "xs" | "sm" | "md" | "lg";
}

/** Children one above another. */
export function Stack({ as: Tag = "div", gap = "md", className, ...rest }: FlowProps): ReactNode {
  return <Tag className={cx(styles.stack, styles[gap], className)} {...rest} />;
}

/** Children side by side, wrapping when they do not fit. `spread` pushes them to the two ends. */
export function Row(props: FlowProps & { spread?: boolean }): ReactNode {
  const { as: Tag = "div", gap = "sm", spread, className, ...rest } = props;
  return <Tag className={cx(styles.row, styles[gap], spread && styles.spread, className)} {...rest} />;
}

/** Equal columns, as many as fit. */
export function Columns({ as: Tag = "div", gap = "md", className, ...rest }: FlowProps): ReactNode {
  return <Tag className={cx(styles.columns, styles[gap], className)} {...rest} />;
}

/** Lets a wide table scroll by itself, by keyboard too, so that the page never scrolls sideways. */
export function ScrollArea({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard can only scroll what it can focus
    <section className={styles.scroll} aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
