import { round } from './print.js';

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [720, 150, 70, 44, 24];

/** A dot for each contestant on a logarithmic axis, as the figures span several powers of ten. */
export function drawChart(title, { figures, unit }) {
  const rows = Object.entries(figures).sort(([, a], [, b]) => a - b);
  const decades = Math.ceil(Math.log10(rows.at(-1)[1]));
  const x = (figure) => Math.round(LEFT + ((WIDTH - LEFT - RIGHT) * Math.log10(figure)) / decades);
  const bottom = TOP + rows.length * ROW;

  const grid = Array.from({ length: decades + 1 }, (_, power) => 10 ** power).flatMap((figure) => [
    `<path d="M${x(figure)} ${TOP}V${bottom}" stroke="#e3e3e3"/>`,
    `<text x="${x(figure)}" y="${bottom + 18}" text-anchor="middle">${round(figure)} ${unit}</text>`,
  ]);
  const dots = rows.flatMap(([name, figure], index) => {
    const y = TOP + index * ROW + ROW / 2;
    const colour = name.startsWith('Heddle') ? '#1a5fb4' : '#77767b';
    return [
      `<text x="${LEFT - 10}" y="${y + 4}" text-anchor="end" fill="${colour}">${name}</text>`,
      `<circle cx="${x(figure)}" cy="${y}" r="5" fill="${colour}"/>`,
      `<text x="${x(figure) + 10}" y="${y + 4}">${round(figure)}</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" font-family="sans-serif" font-size="13" fill="#333">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="12" y="24" font-size="15" font-weight="bold">${title}</text>`,
    ...grid,
    ...dots,
    '</svg>\n',
  ].join('\n');
}
