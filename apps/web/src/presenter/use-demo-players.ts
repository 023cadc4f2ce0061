import { type DemoCast, playDemo } from "@evenhand/client/demo";
import { useCallback, useEffect, useRef, useState } from "react";
import { errorMessage } from "../room/errors.ts";
import { roomEntry } from "../room/seats.ts";
import { load, store } from "../room/storage.ts";

const SPREAD_MS = 3_000;

export interface DemoPlayers {
  add: (cast: DemoCast) => void;
  /** Stops playing for those added here. Their seats stay until they are removed. */
  stop: () => void;
  /** Why some of the players added last could not join. */
  refusal: string | undefined;
}

function storedCasts(code: string): DemoCast[] {
  const casts = load(roomEntry(code, "demo"));
  return Array.isArray(casts) ? casts.filter((cast) => Array.isArray(cast?.keys)) : [];
}

/** Plays this room's demo players for as long as the page is open, and again after a reload. */
export function useDemoPlayers(code: string): DemoPlayers {
  const playing = useRef(new AbortController());
  const [refusal, setRefusal] = useState<string>();

  const play = useCallback(
    (cast: DemoCast) => {
      const { signal } = playing.current;
      playDemo({
        url: location.origin,
        code,
        cast,
        signal,
        spreadMs: SPREAD_MS,
        onEvent: (event) =>
          event.type === "left" && event.error.code !== "removed" && setRefusal(event.error.message),
      }).catch((error) => setRefusal(errorMessage(error)));
    },
    [code],
  );

  const halt = useCallback(() => {
    playing.current.abort();
    playing.current = new AbortController();
  }, []);

  useEffect(() => {
    for (const cast of storedCasts(code)) play(cast);
    return halt;
  }, [code, play, halt]);

  return {
    refusal,
    add(cast) {
      setRefusal(undefined);
      store(roomEntry(code, "demo"), [...storedCasts(code), cast]);
      play(cast);
    },
    stop() {
      setRefusal(undefined);
      store(roomEntry(code, "demo"), undefined);
      halt();
    },
  };
}
