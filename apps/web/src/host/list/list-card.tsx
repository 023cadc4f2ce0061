import { type ReactNode, useState } from "react";
import { ItemBrowser } from "../../items/item-browser.tsx";
import { hasValues } from "../../items/lookup.ts";
import { useRoom } from "../../room/use-room.ts";
import type { Entry } from "../../setup/entries.ts";
import { describeList } from "../../setup/list-words.ts";
import { asideWords } from "../../summary/setup-lists.tsx";
import { Button, IconButton } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { ItemRow } from "../../ui/item.tsx";
import { Row } from "../../ui/layout.tsx";
import { Badge } from "../../ui/notice.tsx";
import { DialogButton } from "../action-dialog.tsx";
import { holdPlace } from "../focus.ts";
import styles from "../host.module.css";
import { PhotosDialog } from "../photos/photos-dialog.tsx";
import { useList } from "../use-list.ts";
import { AddDialog } from "./add-dialog.tsx";
import { Flags } from "./flags.tsx";
import { ItemDialog } from "./item-dialog.tsx";
import { SelectionBar } from "./selection-bar.tsx";

const ITEMS_PER_PAGE = 15;

interface EntryLineProps {
  entry: Entry;
  /** Other items have values, so a missing one is worth a mark. */
  valued: boolean;
  ticked: boolean;
  onTick: () => void;
  onEdit: () => void;
}

function EntryLine({ entry, valued, ticked, onTick, onEdit }: EntryLineProps): ReactNode {
  const note = entry.aside ? (
    <Badge tone="warning">{asideWords({ ...entry, ...entry.aside })}</Badge>
  ) : (
    valued && entry.value === undefined && <Badge>No value</Badge>
  );
  return (
    <li className={styles.entry}>
      <label>
        <input type="checkbox" checked={ticked} onChange={onTick} />
        <ItemRow item={entry} note={note} />
      </label>
      <IconButton icon="edit" label={`Edit ${entry.name}`} onClick={onEdit} />
    </li>
  );
}

/** The list before the seal, with everything that the host can do to it. */
export function ListCard({ title }: { title: ReactNode }): ReactNode {
  const { currency } = useRoom().view.setup;
  const { entries, save } = useList();
  const [editing, setEditing] = useState<Entry>();
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const valued = hasValues(entries);
  const chosen = entries.filter(({ id }) => ticked.has(id));

  function toggle(id: string): void {
    const next = new Set(ticked);
    if (!next.delete(id)) next.add(id);
    setTicked(next);
  }

  function tickAllButton(found: readonly Entry[]): ReactNode {
    if (entries.length <= ITEMS_PER_PAGE || found.length < 2) return null;
    const tickAll = (): void => setTicked(new Set([...ticked, ...found.map(({ id }) => id)]));
    return (
      <Row>
        <Button variant="quiet" size="small" icon="check" onClick={tickAll}>
          Tick all {found.length.toLocaleString()}
        </Button>
      </Row>
    );
  }

  function untickAll(): void {
    const regainFocus = holdPlace();
    setTicked(new Set());
    regainFocus();
  }

  return (
    <Card title={title}>
      <p className="muted">{describeList(entries, currency)}</p>
      <Flags entries={entries} onEdit={setEditing} />
      <Row>
        <DialogButton size="small" icon="plus" label="Add items">
          {(close) => <AddDialog onClose={close} />}
        </DialogButton>
        <DialogButton size="small" icon="camera" label="Add photos">
          {(close) => <PhotosDialog onClose={close} />}
        </DialogButton>
      </Row>

      <p className="muted small">
        Tick items to join them into a set, or to set aside a bequest or things to sell or donate.
      </p>
      <ItemBrowser items={entries} pageSize={ITEMS_PER_PAGE} above={tickAllButton}>
        {(entry) => (
          <EntryLine
            key={entry.id}
            entry={entry}
            valued={valued}
            ticked={ticked.has(entry.id)}
            onTick={() => toggle(entry.id)}
            onEdit={() => setEditing(entry)}
          />
        )}
      </ItemBrowser>
      {chosen.length > 0 && (
        <SelectionBar
          chosen={chosen}
          apply={async (change) => {
            await save((list) => change(list, ticked));
            setTicked(new Set());
          }}
          onClear={untickAll}
        />
      )}
      {editing && <ItemDialog entry={editing} onClose={() => setEditing(undefined)} />}
    </Card>
  );
}
