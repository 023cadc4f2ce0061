import { RoomClient } from "@evenhand/client";
import { castDemoPlayers, type DemoEvent, playDemo } from "@evenhand/client/demo";
import { EvenhandError } from "@evenhand/core";
import { normalizeCode, ROOM_LIMITS } from "@evenhand/room/protocol";
import { readPrefLib } from "@evenhand/sheets";
import { type Command, InvalidArgumentError } from "commander";
import { withFile } from "../files.ts";
import { wholeNumber } from "../options.ts";
import { printLines, printWarnings } from "../output.ts";

const USUAL_PLAYERS = 24;

interface Flags {
  url: string;
  players?: number;
  rankings?: string;
  seed?: string;
  rounds?: number;
}

function origin(text: string): string {
  if (/^https?:/.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError("Give the server's address, such as http://localhost:3000.");
}

export function registerDemo(program: Command): void {
  program
    .command("demo")
    .description("Fill a class with demo players, who rank in every round until you press Ctrl+C.")
    .argument("<CODE>", "the room's code, as the projector shows it", normalizeCode)
    .option("--url <URL>", "the server's address", origin, "http://localhost:3000")
    .option(
      "--players <N>",
      `how many join (default: one for each voter in the file, or ${USUAL_PLAYERS})`,
      wholeNumber(1, ROOM_LIMITS.people),
    )
    .option(
      "--rankings <FILE>",
      "a PrefLib .soc or .soi file, matched to the items by name or else by position",
    )
    .option("--seed <S>", "any text; the same seed generates the same rankings")
    .option("--rounds <N>", "stop after ranking in this many rounds", wholeNumber(1, ROOM_LIMITS.rounds))
    .addHelpText(
      "after",
      "\nExamples:\n  evenhand demo BCD234 --players 144\n  evenhand demo BCD234 --rankings courses.soc",
    )
    .action(demo);
}

/** The client would retry for ever, which is right mid-lesson and wrong for a mistyped address. */
async function titleOfRoom(url: string, code: string): Promise<string> {
  const client = new RoomClient(url);
  const unreachable = new Promise<never>((_, reject) => {
    const fix = `No server answers at ${url}. Start one with "evenhand serve", or name it with --url.`;
    client.subscribe(
      ({ connection }) => connection === "offline" && reject(new EvenhandError("unavailable", fix)),
    );
  });
  try {
    return (await Promise.race([client.request("room:peek", { code }), unreachable])).preview.title;
  } finally {
    client.disconnect();
  }
}

/** Prints a line when all have joined, and for each round. It remembers why any player could not join. */
class Commentary {
  refusal: EvenhandError | undefined;
  joined = 0;
  readonly #ranked = new Map<number, number>();
  #playing: number;

  constructor(players: number) {
    this.#playing = players;
  }

  hear(event: DemoEvent): void {
    if (event.type === "left") {
      this.#playing--;
      if (event.error.code !== this.refusal?.code && this.joined > 0) printWarnings([event.error.message]);
      this.refusal = event.error;
    } else if (event.type === "joined") {
      if (++this.joined === this.#playing) printLines([`${this.joined} joined.`]);
    } else {
      const ranked = (this.#ranked.get(event.round) ?? 0) + 1;
      this.#ranked.set(event.round, ranked);
      if (ranked === this.#playing) printLines([`Round ${event.round}: ${ranked} ranked.`]);
    }
  }
}

async function demo(code: string, { url, players, rankings, seed, rounds }: Flags): Promise<void> {
  const ballots = rankings === undefined ? undefined : await withFile(rankings, readPrefLib);
  printWarnings(ballots?.warnings ?? []);
  const count = players ?? Math.min(ballots?.rankings.length ?? USUAL_PLAYERS, ROOM_LIMITS.people);
  printLines([`Sending demo players to "${await titleOfRoom(url, code)}".`]);

  const commentary = new Commentary(count);
  const cast = castDemoPlayers({ count, seed, ballots });
  await playDemo({ url, code, cast, rounds, onEvent: (event) => commentary.hear(event) });
  if (commentary.joined === 0) throw commentary.refusal;
}
