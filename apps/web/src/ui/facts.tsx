import type { ReactNode } from "react";
import styles from "./facts.module.css";
import { Icon, type IconName } from "./icon.tsx";

export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className={styles.facts}>{children}</dl>;
}

/** One named fact in a list of `Facts`. */
export function Fact(props: { icon: IconName; name: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.fact}>
      <dt>
        <Icon name={props.icon} />
        {props.name}
      </dt>
      <dd>{props.children}</dd>
    </div>
  );
}
