// The same two mechanisms in every format, with sizes that give rates in closed form.
//
// Four-bar: pivots (0, 0) and (4, 0), crank pin (0, 1), rocker pin (4, 4). Crank and rocker are
// parallel, so the coupler does not turn: both pins move at (−ω, 0), and the rocker turns at ω/4.
//
// Slider-crank: pivot (0, 0), crank pin (0, 3), slider (4, 0). The slider moves at −3ω, and
// accelerates at r²ω²/√(l² − r²) = 9ω²/4.

export const CONST = { type: "const" };

export const bar = (id: string, p1: string, p2: string, more = {}) => ({
  ...{ id, p1, p2, len: CONST },
  ...more,
});

export const mec2 = (nodes: Record<string, unknown[]>, constraints: object[], more = {}): string =>
  JSON.stringify(
    {
      nodes: Object.entries(nodes).map(([id, [x, y, base]]) => ({ id, x, y, base })),
      constraints,
      ...more,
    },
    null,
    1,
  );

export const mec2FourBar = (crank: object = { ori: { type: "drive" } }, more = {}): string =>
  mec2(
    { A: [0, 0, true], B: [0, 1], C: [4, 4], D: [4, 0, true] },
    [bar("crank", "A", "B", crank), bar("coupler", "B", "C"), bar("rocker", "D", "C")],
    more,
  );

export const MEC2_SLIDER_CRANK = mec2({ A: [0, 0, true], B: [0, 3], C: [4, 0] }, [
  bar("crank", "A", "B", { ori: { type: "drive", Dt: 2, Dw: 6 } }),
  bar("rod", "B", "C"),
  { id: "piston", p1: "A", p2: "C", ori: CONST },
]);

export const PMKS_FOUR_BAR = `ground,crank,R,0,0,ffft
crank,coupler,R,0,1,ffff
coupler,rocker,R,4,4,ffff
rocker,ground,R,4,0,ffff
`;

export const PMKS_SLIDER_CRANK =
  "https://example.org/pmks.html?set=s-45|e0.01&ts=t2&mech=ground,crank,R,0,0,0,ffft|" +
  "crank,rod,R,0,3,0,ffff|rod,piston,R,4,0,0,ffff|ground,piston,P,4,0,0,ffff|";

export const PYSLVS_FOUR_BAR = `M[
  J[R, color[Green], P[0, 0], L[ground, crank]],
  J[R, color[(10, 20, 30)], P[0, 1], L[crank, coupler]],
  J[R, P[4, 4], L[coupler, rocker]],
  J[R, P[4.0, 0], L[ground, rocker]],
]`;

export const PYSLVS_SLIDER_CRANK =
  "M[J[R,P[0,0],L[ground,crank]],J[R,P[0,3],L[crank,rod]],J[RP,A[0],P[4,0],L[ground,rod]]]";

// A writer of PMKS+ links, which shares no code with the reader.

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_-";

const digits = (value: bigint, base: bigint): string =>
  (value >= base ? digits(value / base, base) : "") + DIGITS[Number(value % base)];

const integer = (value: number): string =>
  (value < 0 ? "0" : "") + digits(BigInt(Math.abs(value)), 64n);

export const decimal = (value: number): string => integer(Math.round(1000 * value));

export const [SLIDING, INPUT, GROUNDED, WELDED] = [1, 2, 4, 8];

export const joint = (id: string, x: number, y: number, flags = 0, angle = 0, ...more: string[]) =>
  [DIGITS[flags] + id, "name", decimal(x), decimal(y), decimal(angle), ...more].join(",");

/** Its joints are the letters of its id. */
export const link = (id: string, kind = "YR", ...parts: string[]): string =>
  `${kind}${id},name,0,0,0,0,c5cae9,${[...id].join(",")},,${parts.join(",")}`;

/** Adds the digit for its length, and then the FNV-1a digest. */
export function sealed(body: string): string {
  const counted = body + DIGITS[body.length % 62];
  let hash = 2166136261n;
  for (const unit of counted.split(""))
    hash = ((hash ^ BigInt(unit.charCodeAt(0))) * 16777619n) % 2n ** 32n;
  return `${counted}*${digits(hash, 62n).padStart(6, "0")}`;
}

export function pmksPlusBody(
  joints: string[],
  links: string[],
  { clockwise = false, rpm = 30, slides = 0, unit = 1, forces = [] as string[], tail = "" } = {},
): string {
  const list = (records: string[]) => [...records, ""].join(".");
  const head = [clockwise ? "1" : "2", `Fe,${decimal(slides)}`, integer(rpm), `${unit}01`];
  return [...head, list(joints), list(links), list(forces), `N_${tail && "."}${tail}`].join(".");
}

export const pmksPlus = (...parts: Parameters<typeof pmksPlusBody>): string =>
  `https://example.org/?${sealed(pmksPlusBody(...parts))}`;

export const FOUR_BAR_JOINTS = [
  joint("A", 0, 0, GROUNDED | INPUT),
  joint("B", 0, 1),
  joint("C", 4, 4),
  joint("D", 4, 0, GROUNDED),
];

export const FOUR_BAR_LINKS = [link("AB"), link("BC"), link("DC")];

export const PMKS_PLUS_FOUR_BAR = pmksPlus(FOUR_BAR_JOINTS, FOUR_BAR_LINKS);

export const SAMPLES = [
  mec2FourBar(),
  MEC2_SLIDER_CRANK,
  PMKS_FOUR_BAR,
  PMKS_SLIDER_CRANK,
  PYSLVS_FOUR_BAR,
  PYSLVS_SLIDER_CRANK,
  PMKS_PLUS_FOUR_BAR,
];
