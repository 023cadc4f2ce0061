export { type Ballots, castDemoPlayers, type DemoCast } from "./cast.ts";
export { type DemoEvent, playDemo } from "./play.ts";
