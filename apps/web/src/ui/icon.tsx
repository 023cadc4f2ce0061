import type { ReactNode } from "react";
import styles from "./icon.module.css";

const PATHS = {
  share: "M12 15V4M8 7.5l4-4 4 4M8 11H5v9h14v-9h-3",
  mail: "M3.5 6h17v12h-17V6zm0 1l8.5 6.5L20.5 7",
  key: "M8 11a4.5 4.5 0 100 9 4.5 4.5 0 000-9zm3.3 1.2L20 3.5m-3.5 3.5l3 3",
  camera: "M3.5 8h4L9 5.5h6L16.5 8h4v11h-17V8zM12 10a3.2 3.2 0 100 6.4 3.2 3.2 0 000-6.4z",
  upload: "M12 16V5M7 9.5l5-5 5 5M5 20h14",
  print: "M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7v-6z",
  edit: "M4 20l1-4.5L16.5 4 20 7.5 8.5 19 4 20zM14 6.5l3.5 3.5",
  check: "M5 12.5l4.5 4.5L19 7.5",
  close: "M6 6l12 12M18 6L6 18",
  plus: "M12 5v14M5 12h14",
  up: "M6 15l6-6 6 6",
  down: "M6 9l6 6 6-6",
  back: "M19 12H5m6-6l-6 6 6 6",
  next: "M5 12h14m-6-6l6 6-6 6",
  grip: "M5 8h14M5 12h14M5 16h14",
  info: "M12 3a9 9 0 100 18 9 9 0 000-18zm0 8v5m0-8v.01",
  warning: "M12 4L2.5 20h19L12 4zm0 6v4m0 3v.01",
  lock: "M6 11h12v9H6v-9zm2.5 0V8a3.5 3.5 0 017 0v3",
  shield: "M12 3l7.5 3v5.5c0 4.5-3 8-7.5 9.5-4.5-1.5-7.5-5-7.5-9.5V6L12 3zm-3 9l2 2 4-4",
  clock: "M12 3a9 9 0 100 18 9 9 0 000-18zm0 4.5V12l3 2",
  copy: "M9 9h11v11H9V9zM5 15H4V4h11v1",
  download: "M12 4v11m-5-4.5l5 5 5-5M5 20h14",
  flag: "M6 21V4h12l-3 4.5 3 4.5H6",
  home: "M4 11l8-7 8 7v9h-5.5v-6h-5v6H4v-9z",
  people:
    "M9 5a3.5 3.5 0 100 7 3.5 3.5 0 000-7zM2.5 20a6.5 5 0 0113 0M16 5.5a3.2 3.2 0 010 6m2.5 4.2c1.8.8 3 2.3 3 4.3",
  play: "M8 5l11 7-11 7V5z",
  pause: "M8.5 5v14M15.5 5v14",
  tag: "M4 4h8l8 8-8 8-8-8V4zm4.5 4.5v.01",
  eye: "M2.5 12C5 7.5 8 5.5 12 5.5s7 2 9.5 6.5c-2.5 4.5-5.5 6.5-9.5 6.5s-7-2-9.5-6.5zM12 9.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5z",
  swap: "M4 8h15m-4-4l4 4-4 4M20 16H5m4-4l-4 4 4 4",
  heart: "M12 20c-5-3.6-8.5-6.8-8.5-10.6a4.4 4.4 0 018.5-1.6 4.4 4.4 0 018.5 1.6C20.5 13.2 17 16.4 12 20z",
  person: "M12 4a4 4 0 100 8 4 4 0 000-8zM4.5 20.5a7.5 5.5 0 0115 0",
} as const;

export type IconName = keyof typeof PATHS;

/** Decoration, as large as the text around it. Whatever it means must also be said in words. */
export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className={styles.icon} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
