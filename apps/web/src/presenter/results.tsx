import type { ResultView } from "@evenhand/client";
import { type ReactNode, useState } from "react";
import { Button } from "../ui/button.tsx";
import { Row } from "../ui/layout.tsx";
import { Notice } from "../ui/notice.tsx";
import { Charts } from "./charts.tsx";
import { CheatBoard } from "./cheat-board.tsx";
import styles from "./results.module.css";
import { TablePicker, TableReplay } from "./table-replay.tsx";

const SLIDES = ["Replay", "Try to cheat", "Charts"] as const;

/** The three things to show once a round is divided. */
export function Results({ result }: { result: ResultView }): ReactNode {
  const [slide, setSlide] = useState<(typeof SLIDES)[number]>("Replay");
  const [table, setTable] = useState(0);
  return (
    <div className={styles.results}>
      <Row spread>
        <nav className={styles.slides} aria-label="Results">
          {SLIDES.map((name, index) => (
            <Button
              key={name}
              size="small"
              aria-pressed={name === slide}
              aria-keyshortcuts={String(index + 1)}
              onClick={() => setSlide(name)}
            >
              {name}
            </Button>
          ))}
        </nav>
        {slide === "Replay" && result.tableCount > 1 && (
          <TablePicker table={table} count={result.tableCount} onChange={setTable} />
        )}
      </Row>
      {result.warnings.length > 0 && <Notice tone="warning">{result.warnings.join(" ")}</Notice>}
      <div className={styles.slide}>
        {slide === "Replay" && <TableReplay table={table} />}
        {slide === "Try to cheat" && <CheatBoard />}
        {slide === "Charts" && <Charts />}
      </div>
    </div>
  );
}
