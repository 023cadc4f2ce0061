import type { TableView } from "@evenhand/client";
import { type ReactNode, useCallback } from "react";
import { Replay } from "../replay/replay.tsx";
import { useLoaded } from "../room/use-request.ts";
import { useRoom } from "../room/use-room.ts";
import { IconButton } from "../ui/button.tsx";
import { Select } from "../ui/field.tsx";
import { Loading, Notice } from "../ui/notice.tsx";
import styles from "./results.module.css";

interface PickerProps {
  table: number;
  count: number;
  onChange: (table: number) => void;
}

export function TablePicker({ table, count, onChange }: PickerProps): ReactNode {
  const move = (by: number): void => onChange((table + by + count) % count);
  return (
    <div className={styles.picker}>
      <IconButton icon="up" label="The table before" aria-keyshortcuts="ArrowUp" onClick={() => move(-1)} />
      <Select
        label="Table"
        hideLabel
        value={table}
        onChange={(event) => onChange(Number(event.target.value))}
      >
        {[...Array(count).keys()].map((index) => (
          <option key={index} value={index}>
            Table {index + 1} of {count}
          </option>
        ))}
      </Select>
      <IconButton icon="down" label="The next table" aria-keyshortcuts="ArrowDown" onClick={() => move(1)} />
    </div>
  );
}

function withDemoMarks({ people, result }: TableView): TableView["result"] {
  const marked = result.people.map((person, place) =>
    people[place]?.demo ? { ...person, name: `🤖\u00a0${person.name}` } : person,
  );
  return { ...result, people: marked };
}

/** Fetches one table of the finished round, and plays it back. */
export function TableReplay({ table }: { table: number }): ReactNode {
  const { client, view } = useRoom();
  const { round, items } = view.setup;
  const { value, error } = useLoaded(
    useCallback(async () => {
      const { result } = (await client.request("room:round", { round, table })).round;
      return result && withDemoMarks(result.table);
    }, [client, round, table]),
  );
  if (error) return <Notice tone="error">{error}</Notice>;
  if (!value) return <Loading>Fetching table {table + 1}…</Loading>;
  return <Replay key={table} result={value} items={items} projector />;
}
