import type { ReactNode } from "react";
import { ItemRow, type ShownItem } from "../ui/item.tsx";
import { Stack } from "../ui/layout.tsx";
import { Paged } from "../ui/paged.tsx";

interface ItemListProps<Listed> {
  items: readonly Listed[];
  note?: (item: Listed, index: number) => ReactNode;
  ordered?: boolean;
}

/** A compact list to read, not to act on. */
export function ItemList<Listed extends ShownItem & { id?: string }>(
  props: ItemListProps<Listed>,
): ReactNode {
  return (
    <Paged entries={props.items} pageSize={20}>
      {(shown) => (
        <Stack as={props.ordered ? "ol" : "ul"} gap="sm">
          {shown.map((item, index) => (
            <li key={item.id ?? index}>
              <ItemRow item={item} size="small" note={props.note?.(item, index)} />
            </li>
          ))}
        </Stack>
      )}
    </Paged>
  );
}
