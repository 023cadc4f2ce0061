import {
  chartsInput,
  cheatInput,
  countCheat,
  decide,
  proposedSetup,
  type Room,
  type RuleName,
  reply,
  requireHost,
  requireSeat,
  sealRound,
  showsLots,
  type UnsealedSetup,
} from "@evenhand/room";
import type { Answer, Body, RequestName } from "@evenhand/room/protocol";
import { type Call, turnOf } from "./call.ts";
import { create, join, peek } from "./entry.ts";

type Handler<Name extends RequestName> = (call: Call, body: Body<Name>) => Promise<Answer<Name>>;

/** The lots are worked out in a worker. If the set-up changes meanwhile, they are worked out again. */
const open: Handler<"room:open"> = async (call, body) => {
  const { room: live, member } = call.session.place;
  const needingLots = (room: Room): UnsealedSetup | undefined =>
    showsLots(room) ? proposedSetup(room) : undefined;
  for (;;) {
    const setup = await live.read((room) => requireHost(room, member) && needingLots(room));
    const lots = setup && (await call.workers.run("lots", { setup }));
    const sealed = await live.run<object | undefined>((room) => {
      const turn = turnOf(call, room, requireHost(room, member));
      const isSame = JSON.stringify(needingLots(room)) === JSON.stringify(setup);
      return isSame ? sealRound(turn, { ...body, lots }) : reply(undefined);
    });
    if (sealed) return sealed;
  }
};

const remove: Handler<"room:delete"> = async ({ session, log }) => {
  const { room: live, member } = session.place;
  // A room that is gone already is what was asked for: the first answer may have been lost.
  const exists = await live.read((room) => room.exists && requireHost(room, member));
  if (exists) {
    await live.delete();
    log.info("deleted a room");
  }
  return {};
};

const cheat: Handler<"class:cheat"> = async ({ session, workers }, { ranking }) => {
  const { room: live, member } = session.place;
  const input = await live.read((room) => cheatInput(room, requireSeat(room, member), ranking));
  const outcome = await workers.run("cheat", input);
  await live.run((room) =>
    countCheat(room, requireSeat(room, member), { round: input.setup.round, ...outcome }),
  );
  return { outcome };
};

const charts: Handler<"class:charts"> = async ({ session, workers }, { round }) => {
  const { room: live, member } = session.place;
  const input = await live.read((room) => requireHost(room, member) && chartsInput(room, round));
  return { charts: await workers.run("charts", input) };
};

const HANDLERS: { [Name in Exclude<RequestName, RuleName>]: Handler<Name> } = {
  "room:create": create,
  "room:peek": peek,
  "room:join": join,
  "room:open": open,
  "room:delete": remove,
  "class:cheat": cheat,
  "class:charts": charts,
};

function applyRule<Name extends RuleName>(call: Call, name: Name, body: Body<Name>): Promise<Answer<Name>> {
  const { room: live, member } = call.session.place;
  return live.run((room) => decide(turnOf(call, room, member), name, body), call.session.viewer);
}

/** `body` is the one that the schema of `name` gave. */
export function handle(call: Call, name: RequestName, body: Body<RequestName>): Promise<object> {
  const handler = (HANDLERS as Partial<Record<RequestName, Handler<RequestName>>>)[name];
  return handler ? handler(call, body) : applyRule(call, name as RuleName, body);
}
