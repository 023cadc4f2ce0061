"use client";

import type { View } from "@evenhand/client";
import { type ReactNode, useEffect } from "react";
import { DialogButton } from "../host/action-dialog.tsx";
import { roomPath } from "../room/links.ts";
import { useRoom } from "../room/use-room.ts";
import { announce } from "../ui/announcer.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { plural } from "../ui/format.ts";
import { Logo } from "../ui/page.tsx";
import { Gathering } from "./gathering.tsx";
import { JoinPanel, joinAddress, usePhoneOrigin } from "./join-panel.tsx";
import styles from "./presenter.module.css";
import { Results } from "./results.tsx";
import { Toolbar } from "./toolbar.tsx";

/** A screen reader hears the count once it has settled, and not for each of 200 arrivals. */
const SETTLE_MS = 1_000;

function newsOf({ phase, counts, setup, result }: View): string {
  if (result) return `Round ${setup.round} is divided, at ${plural(result.tableCount, "table")}.`;
  if (phase === "ranking") return `Ranking is open. ${counts.submitted} of ${counts.people} have ranked.`;
  return `${plural(counts.people, "person is", "people are")} here.`;
}

function JoinButton({ origin }: { origin: string | undefined }): ReactNode {
  const { code } = useRoom().view;
  const label = (
    <span className={styles.join}>
      {origin && joinAddress(origin)} <strong>{code}</strong>
    </span>
  );
  return (
    <DialogButton variant="quiet" size="small" label={label} aria-keyshortcuts="Q">
      {(close) => (
        <Dialog title="Join this class" onClose={close}>
          <JoinPanel origin={origin} />
        </Dialog>
      )}
    </DialogButton>
  );
}

/** What the hall sees. It is drawn from the host's view, which holds no ranking. */
export function Presenter(): ReactNode {
  const { view } = useRoom();
  const { code, kind, setup, result } = view;
  const origin = usePhoneOrigin();
  const news = newsOf(view);

  useEffect(() => {
    const timer = setTimeout(() => announce(news), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [news]);

  useEffect(() => {
    if (kind !== "class") location.replace(roomPath(code, "host"));
  }, [kind, code]);

  return (
    <div className={styles.presenter}>
      <header className={styles.header}>
        <Logo />
        <h1>
          <bdi>{setup.title}</bdi> <span>Round {setup.round}</span>
        </h1>
        <JoinButton origin={origin} />
      </header>
      <main id="main" tabIndex={-1} className={styles.main}>
        {result ? <Results key={setup.round} result={result} /> : <Gathering origin={origin} />}
      </main>
      <Toolbar />
    </div>
  );
}
