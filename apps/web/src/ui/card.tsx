import type { ComponentProps, ReactNode } from "react";
import styles from "./card.module.css";
import { cx } from "./cx.ts";
import { Icon } from "./icon.tsx";

interface CardProps extends Omit<ComponentProps<"section">, "title"> {
  title?: ReactNode;
  /** The level of the title's heading. */
  level?: 2 | 3;
  /** Shown opposite the title. */
  actions?: ReactNode;
  tone?: "plain" | "brand";
}

/** A raised sheet. Its children are stacked, with a gap between them. */
export function Card(props: CardProps): ReactNode {
  const { title, level = 2, actions, tone = "plain", className, children, ...rest } = props;
  const Heading = `h${level}` as const;
  return (
    <section className={cx(styles.card, styles[tone], className)} {...rest}>
      {title && (
        <div className={styles.top}>
          <Heading>{title}</Heading>
          {actions}
        </div>
      )}
      {children}
    </section>
  );
}

/** Detail that stays folded away until someone asks for it. */
export function Disclosure(props: ComponentProps<"details"> & { summary: ReactNode }): ReactNode {
  const { summary, className, children, ...rest } = props;
  return (
    <details className={cx(styles.disclosure, className)} {...rest}>
      <summary>
        <span>{summary}</span>
        <Icon name="down" />
      </summary>
      <div className={styles.folded}>{children}</div>
    </details>
  );
}
