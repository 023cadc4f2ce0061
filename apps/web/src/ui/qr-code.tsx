import { type ReactNode, useEffect, useState } from "react";
import { cx } from "./cx.ts";
import styles from "./qr-code.module.css";

/** The blank border that scanners need, in squares. */
const QUIET_ZONE = 4;

interface Drawing {
  size: number;
  path: string;
}

async function draw(text: string): Promise<Drawing> {
  const { create } = await import("qrcode");
  const { size, data } = create(text).modules;
  const squares = Array.from(data, (dark, at) =>
    dark ? `M${at % size} ${Math.floor(at / size)}h1v1h-1z` : "",
  );
  return { size, path: squares.join("") };
}

/** Dark on white in either theme. It is `--qr-size` wide (14 rem unless set), and its encoder loads on demand. */
export function QrCode(props: { text: string; label: string; className?: string }): ReactNode {
  const [{ size, path }, setDrawing] = useState<Drawing>({ size: 0, path: "" });

  useEffect(() => {
    let current = true;
    draw(props.text).then(
      (drawing) => current && setDrawing(drawing),
      // Offline, the square stays blank: the link beside it says the same.
      () => undefined,
    );
    return () => {
      current = false;
    };
  }, [props.text]);

  const side = size + 2 * QUIET_ZONE;
  return (
    <svg
      className={cx(styles.code, props.className)}
      viewBox={`${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`}
      role="img"
      aria-label={props.label}
    >
      <path d={path} />
    </svg>
  );
}
