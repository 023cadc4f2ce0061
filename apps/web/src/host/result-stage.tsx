import type { ReactNode } from "react";
import { Bundles, Totals } from "../result/bundles.tsx";
import { Explanation } from "../result/explanation.tsx";
import { Proof } from "../result/proof.tsx";
import { useRoom } from "../room/use-room.ts";
import { AsideList } from "../summary/setup-lists.tsx";
import { Card } from "../ui/card.tsx";
import { Row, Stack } from "../ui/layout.tsx";
import { Notice } from "../ui/notice.tsx";
import { ActionDialog, DialogButton } from "./action-dialog.tsx";
import { EarlierRounds } from "./earlier-rounds.tsx";
import styles from "./host.module.css";
import { PeopleCard } from "./people-card.tsx";
import { RoomCard } from "./room-card.tsx";

function FollowUpDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { client, view } = useRoom();
  const { round } = view.setup;
  return (
    <ActionDialog
      title="Start a follow-up round?"
      confirm="Start the round"
      action={() => client.request("round:next", { round, items: [], aside: [], deadline: null })}
      onClose={onClose}
    >
      <p>
        You begin with an empty list and add only what was forgotten. The same people rank it, from the same
        links.
      </p>
      <p>
        The result of round {round} stays exactly as it is, and its record stays open to everyone. The new
        round does not make up for differences in this one.
      </p>
    </ActionDialog>
  );
}

function FollowUpCard(): ReactNode {
  return (
    <Card title="Was something forgotten?">
      <p>A finished result never changes. Anything that turns up later goes into a round of its own.</p>
      <Row>
        <DialogButton icon="plus" label="Start a follow-up round">
          {(close) => <FollowUpDialog onClose={close} />}
        </DialogButton>
      </Row>
    </Card>
  );
}

export function ResultStage(): ReactNode {
  const { setup, result, resultHash, kind } = useRoom().view;
  if (!result || !resultHash) return null;
  const { table, tableCount } = result;
  const warnings = [...result.warnings, ...table.result.warnings];
  return (
    <>
      {tableCount > 1 && (
        <Notice>
          This is the first of {tableCount} tables. The projector’s view and the record have them all.
        </Notice>
      )}
      <Bundles items={setup.items} table={table} />
      <AsideList aside={setup.aside} />
      <div className={styles.columns}>
        <Stack>
          <Proof round={setup.round} result={result} resultHash={resultHash} />
          <Totals items={setup.items} table={table} />
          {warnings.map((warning) => (
            <Notice key={warning}>{warning}</Notice>
          ))}
          <Explanation items={setup.items} result={table.result} kind={kind} />
        </Stack>
        <Stack>
          {kind === "estate" && <FollowUpCard />}
          <PeopleCard title="The people" />
          <EarlierRounds />
          <RoomCard />
        </Stack>
      </div>
    </>
  );
}
