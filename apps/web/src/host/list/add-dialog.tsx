import { EvenhandError } from "@evenhand/client";
import type { ReactNode } from "react";
import { roomEntry } from "../../room/seats.ts";
import { useRoom } from "../../room/use-room.ts";
import { addEntries } from "../../setup/entries.ts";
import { ItemEntry, useReadItems } from "../../setup/item-entry.tsx";
import { itemsProblem, NO_ITEMS } from "../../setup/item-source.ts";
import { rememberPhotoNames } from "../../setup/photo-names.ts";
import { useStored } from "../../setup/use-stored.ts";
import { formatList, plural } from "../../ui/format.ts";
import { Notice } from "../../ui/notice.tsx";
import { ActionDialog } from "../action-dialog.tsx";
import { guessableNames, useList } from "../use-list.ts";

export function AddDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { view } = useRoom();
  const { entries, save } = useList();
  const [source, setSource] = useStored(roomEntry(view.code, "items-to-add"), NO_ITEMS);
  const heirs = guessableNames(view);
  const read = useReadItems(source, heirs);
  const currency = view.setup.currency ?? read.currency;
  const listed = new Set(entries.map(({ name }) => name));
  const repeated = read.entries.map(({ name }) => name).filter((name) => listed.has(name));

  async function add(): Promise<void> {
    const problem = itemsProblem(read, entries.filter((entry) => !entry.aside).length);
    if (problem) throw new EvenhandError("invalid", problem);
    rememberPhotoNames(view.code, await save((list) => addEntries(list, read.entries), currency));
    setSource(NO_ITEMS);
  }

  return (
    <ActionDialog
      title="Add items"
      confirm="Add to the list"
      action={add}
      done={`${plural(read.entries.length, "item")} added.`}
      onClose={onClose}
    >
      <ItemEntry source={source} onChange={setSource} read={read} heirs={heirs} currency={currency} />
      {read.currency && read.currency !== currency && (
        <Notice tone="warning">
          These values are in {read.currency}, and the list is in {currency}. They are not converted.
        </Notice>
      )}
      {repeated.length > 0 && (
        <Notice tone="warning">
          The list already has {formatList(repeated, 3)}. It will have them twice.
        </Notice>
      )}
    </ActionDialog>
  );
}
