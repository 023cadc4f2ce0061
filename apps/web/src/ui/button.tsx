import type { ComponentProps, ReactNode } from "react";
import styles from "./button.module.css";
import { cx } from "./cx.ts";
import { Icon, type IconName } from "./icon.tsx";

export interface ButtonLook {
  /** One primary button to a screen. */
  variant?: "primary" | "secondary" | "quiet" | "danger";
  size?: "small" | "normal" | "large";
  icon?: IconName;
}

type ButtonProps = ComponentProps<"button"> &
  ButtonLook & {
    /** Ignores presses while work is under way. Unlike `disabled`, it keeps the keyboard's focus. */
    busy?: boolean;
  };

export function Button(props: ButtonProps): ReactNode {
  const { variant = "secondary", size = "normal", icon, busy, className, children, onClick, ...rest } = props;
  return (
    <button
      type="button"
      className={cx(styles.button, styles[variant], styles[size], className)}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function LinkButton(props: ComponentProps<"a"> & ButtonLook): ReactNode {
  const { variant = "secondary", size = "normal", icon, className, children, ...rest } = props;
  return (
    <a className={cx(styles.button, styles[variant], styles[size], className)} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </a>
  );
}

/** A square button whose `label` is its only text. */
export function IconButton(props: ButtonProps & { icon: IconName; label: string }): ReactNode {
  const { label, className, ...rest } = props;
  return (
    <Button
      variant="quiet"
      aria-label={label}
      title={label}
      className={cx(styles.square, className)}
      {...rest}
    />
  );
}
