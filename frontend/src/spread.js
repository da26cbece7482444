// Where the particles lie along a knob.

const BINS = 20;
const SPAN = 7; // standard deviations from end to end of a knob of a flow, a free state or a free body
const TAIL = 0.01; // the share of particles beyond each end of such a knob's sweep

export const lastValue = (knob) => (knob.kind === "discrete" ? Math.max(1, knob.classes - 1) : 1);

export const startOf = ({ kind, median }) => +median.toFixed(kind === "discrete" ? 0 : 2);

/** Pairs [value, share]: the knob's occupancy or, before a run has one, its prior. */
export function stations(knob) {
  const discrete = knob.kind === "discrete";
  const count = knob.occupancy?.[0].length ?? (discrete ? knob.classes : BINS);
  const values = Array.from({ length: count }, (_, i) => (discrete ? i : (i + 0.5) / count));
  const prior = (value) => (knob.additive ? Math.exp(-0.5 * (SPAN * (value - 0.5)) ** 2) : 1);
  const shares = knob.occupancy?.[0] ?? values.map(prior);
  const total = shares.reduce((a, b) => a + b);
  return values.map((value, i) => [value, shares[i] / total]);
}

/** Two stations with the same mean and variance, which do for whatever is linear in the knob. */
export function twoStations(knob) {
  const all = stations(knob);
  const mean = all.reduce((sum, [value, share]) => sum + share * value, 0);
  const variance = all.reduce((sum, [value, share]) => sum + share * (value - mean) ** 2, 0);
  return [-1, 1].map((side) => [mean + side * Math.sqrt(variance), 0.5]);
}

/** The ends between which a knob plays. An additive knob's own ends lie beyond all particles. */
export function sweepOf(knob) {
  if (!knob.additive) return [0, 1];
  const all = stations(knob);
  const inset = (ordered) => {
    let passed = 0;
    return ordered.findIndex(([, share]) => (passed += share) > TAIL) / all.length;
  };
  return [inset(all), 1 - inset(all.toReversed())];
}
