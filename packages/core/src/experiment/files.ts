import { DISTANCES, MECHANISMS, RELATIONS, type Row } from "./design.ts";
import { MARKERS, type Panel, panelsOf } from "./panels.ts";

const COLOURS = ["#b58900", "#85407f", "#2f6fc4", "#c4551c", "#1e6b55"];
const PLOT = { width: 380, height: 200 };
const CELL = { width: 460, height: 290 };
const MARGIN = { left: 64, top: 132 };
const FIGURE = { width: 940, height: 970 };
const LEGEND_LEFTS = [30, 150, 320, 450, 630];
const TITLE = "How often both people get 1 − ε of their maximin share";

export function toCsv(rows: readonly Row[]): string {
  const columns = ["relation", "distance", "epsilon", "mechanism", "success"] as const;
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column]))];
  return lines.map((cells) => `${cells.join(",")}\n`).join("");
}

/** The six panels as one figure that needs no script, style sheet or font. */
export function toSvg(rows: readonly Row[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${FIGURE.width} ${FIGURE.height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#26221b">`,
    `<title>${TITLE}</title>`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="24" y="40" font-size="21" font-weight="600">${TITLE}</text>`,
    ...MECHANISMS.map(legendEntry),
    ...panelsOf(rows).flatMap(panel),
    "</svg>\n",
  ].join("\n");
}

function legendEntry(mechanism: string, series: number): string {
  const left = LEGEND_LEFTS[series]!;
  return `${marker(series, left, 70)}<text x="${left + 12}" y="75" font-size="15">${mechanism}</text>`;
}

function panel({ title, lines }: Panel, index: number): string[] {
  const left = MARGIN.left + (index % RELATIONS.length) * CELL.width;
  const top = MARGIN.top + Math.floor(index / RELATIONS.length) * CELL.height;
  return [
    `<g transform="translate(${left} ${top})">`,
    `<text y="-16" font-size="15" font-weight="600">${title}</text>`,
    ...[0, 0.25, 0.5, 0.75, 1].map(
      (level) =>
        `<path d="M0 ${y(level)}H${PLOT.width}" stroke="#ddd"/><text x="-10" y="${y(level) + 4}" text-anchor="end">${level * 100}%</text>`,
    ),
    ...DISTANCES.map(
      (distance, at) => `<text x="${x(at)}" y="${PLOT.height + 20}" text-anchor="middle">${distance}</text>`,
    ),
    `<text x="${PLOT.width / 2}" y="${PLOT.height + 39}" text-anchor="middle" fill="#5f574a">Kendall tau distance of the predictions</text>`,
    ...lines.map(({ success }, series) => line(success, series)),
    "</g>",
  ];
}

function line(success: readonly number[], series: number): string {
  const points = success.map((part, at) => `${x(at)},${y(part)}`).join(" ");
  const markers = success.map((part, at) => marker(series, x(at), y(part))).join("");
  return `<polyline points="${points}" fill="none" stroke="${COLOURS[series]}" stroke-width="2"/>${markers}`;
}

function marker(series: number, left: number, top: number): string {
  return `<path d="${MARKERS[series]}" transform="translate(${left} ${top})" fill="${COLOURS[series]}"/>`;
}

function x(at: number): number {
  return Math.round((at / (DISTANCES.length - 1)) * PLOT.width);
}

function y(part: number): number {
  return Math.round((1 - part) * PLOT.height * 10) / 10;
}
