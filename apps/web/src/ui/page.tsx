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

/** A level beam that carries different things. */
export function Logo(): ReactNode {
  return (
    <a href="/" className={styles.logo}>
      <svg viewBox="5 10 38 30" aria-hidden="true">
        <path d="M8 26h32a2 2 0 0 1 0 4H8a2 2 0 0 1 0-4zm16 3 7 10H17z" fill="var(--brand)" />
        <circle cx="14" cy="18" r="6.5" fill="var(--gold)" />
        <rect x="28" y="12.5" width="12" height="12" rx="2.5" fill="var(--accent)" />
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
