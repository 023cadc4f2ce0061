import type { ReactNode } from "react";
import { cx } from "./cx.ts";
import { Icon, type IconName } from "./icon.tsx";
import styles from "./notice.module.css";

export type Tone = "info" | "success" | "warning" | "error";

const ICONS: Record<Tone, IconName> = {
  info: "info",
  success: "check",
  warning: "warning",
  error: "warning",
};

interface NoticeProps {
  tone?: Tone;
  icon?: IconName;
  title?: ReactNode;
  children?: ReactNode;
}

/** A screen reader reads an error out as it appears. For the other tones, call `announce`. */
export function Notice({ tone = "info", icon = ICONS[tone], title, children }: NoticeProps): ReactNode {
  return (
    <div className={cx(styles.notice, styles[tone])} role={tone === "error" ? "alert" : undefined}>
      <Icon name={icon} />
      <div className={styles.text}>
        {title && <p className={styles.title}>{title}</p>}
        {children}
      </div>
    </div>
  );
}

export function Badge({ tone = "info", icon, children }: Omit<NoticeProps, "title">): ReactNode {
  return (
    <span className={cx(styles.badge, styles[tone])}>
      {icon && <Icon name={icon} />}
      {children}
    </span>
  );
}

export function Loading({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className={styles.loading} role="status">
      {children}
    </p>
  );
}

/** A bar that is `value` out of `max` full. */
export function Progress({ label, value, max }: { label: string; value: number; max: number }): ReactNode {
  return <progress className={styles.progress} aria-label={label} value={value} max={max || 1} />;
}
