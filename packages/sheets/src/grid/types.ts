/** A number comes only from a workbook, where its spelling is not in doubt. */
export type Cell = string | number;

/** A file as rows of cells, before anything is made of them. Plain JSON. */
export interface Grid {
  /** `rows[0]` is row 1 as a spreadsheet shows it. Rows end at their last filled cell. */
  rows: Cell[][];
  /** It was a typed list, whose rows are name, value and category. */
  typed?: boolean;
  /** The sheet that was read, and all visible ones with something in them. */
  sheet?: string;
  sheets?: string[];
  /** The currency that a workbook shows its numbers in. */
  currency?: string;
  warnings: string[];
}
