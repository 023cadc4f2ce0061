import { EPSILONS, MECHANISMS, type Mechanism, RELATIONS, type Relation, type Row } from "./design.ts";

export interface Panel {
  relation: Relation;
  epsilon: number;
  title: string;
  /** Each mechanism's success at each of the distances, in order. */
  lines: { mechanism: Mechanism; success: number[] }[];
}

/** The rows of a run, arranged as in the paper's figure: two relations across and three epsilons down. */
export function panelsOf(rows: readonly Row[]): Panel[] {
  return EPSILONS.flatMap((epsilon) =>
    RELATIONS.map((relation) => {
      const own = rows.filter((row) => row.relation === relation && row.epsilon === epsilon);
      const lines = MECHANISMS.map((mechanism) => ({
        mechanism,
        success: own.filter((row) => row.mechanism === mechanism).map((row) => row.success),
      }));
      const title = `${relation === "correlated" ? "Correlated" : "Uncorrelated"}, ε = ${epsilon}`;
      return { relation, epsilon, title, lines };
    }),
  );
}

/** SVG paths around the origin, so that lines differ in shape as well as in colour. */
export const MARKERS = [
  "M-4-4h8v8h-8z",
  "M0-5.5 5.5 0 0 5.5-5.5 0z",
  "M0-5.5 5 4H-5z",
  "M0 5.5 5-4H-5z",
  "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z",
] as const;
