import type { ReactNode } from "react";
import { cx } from "./cx.ts";
import styles from "./page.module.css";

interface PageProps {
  /** 34, 46 or 72 rem, or the whole screen. */
  width?: "narrow" | "normal" | "wide" | "full";
  /** Shown in the header, opposite the name. */
  actions?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

/** The shell of every page. Its children are stacked, with a gap between them. */
export function Page({ width = "normal", actions, footer, children }: PageProps): ReactNode {
  return (
    <div className={cx(styles.page, styles[width])}>
      <header className={cx(styles.header, "no-print")}>
        <Logo />
        {actions}
      </header>
      <main id="main" tabIndex={-1} className={styles.main}>
        {children}
      </main>
      {footer && <footer className={cx(styles.footer, "no-print")}>{footer}</footer>}
    </div>
  );
}

/** Two level hands that hold different things. */
export function Logo(): ReactNode {
  return (
    <a href="/" className={styles.logo}>
      <svg viewBox="4 12 40 24" aria-hidden="true">
        <path d="M5 26h18a9 9 0 0 1-18 0zm20 0h18a9 9 0 0 1-18 0z" fill="var(--brand)" />
        <circle cx="14" cy="18.5" r="5" fill="var(--gold)" />
        <rect x="29.5" y="14.5" width="9" height="9" rx="2" fill="var(--accent)" />
      </svg>
      Evenhand
    </a>
  );
}

interface PageHeadingProps {
  /** A short line above the title. */
  eyebrow?: ReactNode;
  title: ReactNode;
  /** The opening sentence. */
  children?: ReactNode;
}

export function PageHeading({ eyebrow, title, children }: PageHeadingProps): ReactNode {
  return (
    <div className={styles.heading}>
      {eyebrow && <p className={styles.eyebrow}>{eyebrow}</p>}
      <h1 tabIndex={-1}>{title}</h1>
      {children && <p className={styles.lead}>{children}</p>}
    </div>
  );
}
