export type MethodName =
  | "plant-and-steal"
  | "lots"
  | "paper"
  | "balanced-round-robin"
  | "one-two-round-robin"
  | "water-filling"
  | "cut-and-balance"
  | "cut-and-choose"
  | "draft";

export interface Item {
  id: string;
  name: string;
  /** The appraisal: the prediction for everyone who has none of her own. */
  value?: number;
}

/** A bare string is the item's name. `id` defaults to the name. */
export type ItemInput = string | { id?: string; name: string; value?: number };

/** One number for each item in order, or item ids from best to worst. */
export type Prediction = readonly number[] | readonly string[];

export interface PersonInput {
  name: string;
  /** Item ids from best to worst. What it leaves out follows in her predicted order. */
  ranking?: readonly string[];
  predicted?: Prediction;
}

export interface Problem {
  method?: MethodName;
  /** Draws the seats and breaks ties. Without it, people sit as listed. */
  seed?: string;
  items: readonly ItemInput[];
  people: readonly PersonInput[];
}

/**
 * One event of a division. People and items are indices into the problem's lists. `path` places a group
 * in the recursion: "" is the whole group, and each further "0" or "1" is its first or second half.
 */
export type Step =
  /** Begins a lot. Later steps concern its items alone, until the next lot. */
  | { type: "lot"; group: number[]; items: number[] }
  /** Takes an item from all that is left of the list or lot: leaving early, or a turn in a draft. */
  | { type: "pick"; person: number; item: number }
  /** What each member of a group of two or more holds, in seat order, before planting. */
  | { type: "deal"; path: string; group: number[]; bundles: number[][] }
  | { type: "plant"; path: string; person: number; to: number; item: number }
  /** Takes an item for good from all that the other half holds. `from` held it. */
  | { type: "steal"; path: string; person: number; from: number; item: number }
  /** A group of one keeps what she holds. */
  | { type: "keep"; path: string; person: number; items: number[] };

export interface PersonResult {
  name: string;
  /** Item ids, in the list's order. */
  items: string[];
  /** She has one of her top this many items. Null where the method or a short list promises none. */
  promisedRank: number | null;
}

export interface Result {
  method: MethodName;
  /** In the problem's order. */
  people: PersonResult[];
  steps: Step[];
  warnings: string[];
}

/** "values" when everybody has predicted values, "none" when nobody has a prediction, and otherwise "order". */
export type PredictionKind = "values" | "order" | "none";
