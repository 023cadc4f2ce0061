import { formatList, plural } from "../ui/format.ts";
import { type Beat, halvesOf } from "./beats.ts";
import type { Scene } from "./scene.ts";

export interface Caption {
  /** One word for the kind of step. */
  stage: string;
  headline: string;
  reason: string;
}

const MOST_NAMES = 3;

function dealCaption({ beat, at, spots }: Scene, who: string): Caption {
  if (beat.path === "") {
    return {
      stage: "Deal",
      headline: "The items are dealt, for now",
      reason: "The deal comes from the predictions and the lottery. It never reads these people’s rankings.",
    };
  }
  const afresh = spots.some((spot) => spot.since === at);
  return {
    stage: "Recurse",
    headline: `${who} split into halves again`,
    reason: afresh
      ? "What they hold is dealt afresh, by the predictions."
      : "They divide what they hold in the same way.",
  };
}

function keepCaption({ keeps }: Extract<Beat, { type: "keep" }>, names: Scene["names"]): Caption {
  const keepers = keeps.filter((keep) => keep.items.length > 0).map((keep) => names[keep.person] ?? "");
  return {
    stage: "Keep",
    headline: `${formatList(keepers) || "Nobody"} ${keepers.length > 1 ? "keep" : "keeps"} the rest`,
    reason: "A group of one has nothing left to divide.",
  };
}

/** What happens in a beat, and why. */
export function captionOf(scene: Scene): Caption {
  const { beat, items, names } = scene;
  const who = (...people: number[]): string =>
    formatList(
      people.map((person) => names[person] ?? ""),
      MOST_NAMES,
    );
  const what = (item: number): string => items[item]?.name ?? "";
  switch (beat.type) {
    case "start":
      return {
        stage: "Start",
        headline: `${plural(names.length, "person", "people")}, ${plural(items.length, "item")}`,
        reason: "Rankings stay private. Only the picks are shown.",
      };
    case "lot":
      return {
        stage: "Lot",
        headline: `Lot ${beat.number} of ${beat.of}: ${plural(beat.items.length, "item")}`,
        reason: "Items of like predicted worth are divided on their own.",
      };
    case "pick":
      return {
        stage: "Pick",
        headline: `${who(beat.person)} picks ${what(beat.item)}`,
        reason: "Their favourite of all that is left on the table.",
      };
    case "deal":
      return dealCaption(scene, who(...beat.group));
    case "halves":
      return {
        stage: "Halves",
        headline: halvesOf(beat.group)
          .map((half) => (half.length > MOST_NAMES ? plural(half.length, "person", "people") : who(...half)))
          .join(" against "),
        reason: "Odd seats form one half, and even seats the other.",
      };
    case "plant":
      return {
        stage: "Plant",
        headline: "Each plants an item in the other half",
        reason:
          "It is the best they hold, by the prediction. If the prediction is right, they will want it back.",
      };
    case "steal":
      return {
        stage: "Steal",
        headline: `${who(beat.person)} steals ${what(beat.item)}`,
        reason:
          "Their real favourite of all that the other half holds. A lie could only fetch something worse.",
      };
    case "keep":
      return keepCaption(beat, names);
    case "end":
      return {
        stage: "Result",
        headline: "Every item has its owner",
        reason: "This is what each takes home.",
      };
  }
}
