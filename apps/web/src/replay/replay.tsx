import type { Result } from "@evenhand/core";
import { type ReactNode, type Ref, useImperativeHandle, useMemo } from "react";
import { Button } from "../ui/button.tsx";
import { cx } from "../ui/cx.ts";
import { beatsOf } from "./beats.ts";
import { captionOf } from "./caption.ts";
import styles from "./replay.module.css";
import { type Scene, spotsAt } from "./scene.ts";
import { Stage } from "./stage.tsx";
import { Tree } from "./tree.tsx";
import { type Playback, usePlayback } from "./use-playback.ts";

interface ReplayProps {
  result: Result;
  /** In the order of the problem that was divided. */
  items: Scene["items"];
  /** The viewer's index among the result's people. */
  you?: number;
  /** On a large screen, fills the height of its container and scales the picture to fit. */
  projector?: boolean;
  /** For whoever wants to drive it from outside, as by keyboard. */
  ref?: Ref<Playback>;
}

function Controls({ playback: { at, last, playing, seek, toggle } }: { playback: Playback }): ReactNode {
  return (
    <div className={styles.controls}>
      <Button size="small" icon="back" busy={at === 0} onClick={() => seek(at - 1)}>
        Back
      </Button>
      <Button size="small" icon={playing ? "pause" : "play"} className={styles.play} onClick={toggle}>
        {playing ? "Pause" : "Play"}
      </Button>
      <Button size="small" icon="next" busy={at === last} onClick={() => seek(at + 1)}>
        Step
      </Button>
      <input
        type="range"
        aria-label="Position in the replay"
        aria-valuetext={`Step ${at} of ${last}`}
        max={last}
        value={at}
        onChange={(event) => seek(event.target.valueAsNumber)}
      />
      <p className={styles.legend} aria-hidden="true">
        <span className={styles.held}>held for now</span>
        <span className={styles.won}>won for good</span>
      </p>
    </div>
  );
}

/** Plays a division of any method back, step by step. Give it a new `key` to start it over. */
export function Replay({ result, items, you, projector, ref }: ReplayProps): ReactNode {
  const beats = useMemo(() => beatsOf(result), [result]);
  const playback = usePlayback(beats.length);
  useImperativeHandle(ref, () => playback);

  const { at } = playback;
  const scene = useMemo((): Scene | undefined => {
    const beat = beats[at];
    const names = result.people.map((person) => person.name);
    return beat && { beat, at, spots: spotsAt(beats, at, items.length), items, names, you };
  }, [beats, at, result, items, you]);
  if (!scene) return null;

  const { stage, headline, reason } = captionOf(scene);
  return (
    <div className={cx(styles.replay, projector && styles.projector)}>
      <Controls playback={playback} />
      <div className={styles.caption} role="status">
        <p className={styles.headline}>
          <span className={styles.kind}>{stage}</span> {headline}
        </p>
        <p className={styles.reason}>{reason}</p>
      </div>
      <div className={styles.picture}>
        <Stage scene={scene} />
        {scene.beat.tree.size > 0 && <Tree scene={scene} />}
      </div>
    </div>
  );
}
