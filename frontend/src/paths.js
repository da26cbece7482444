// The likeliest path between two basins, as runs/basins.py joins it from those between neighbours.

/** A stored path as stations {state, distance, energy, populated}. */
const stationsOf = (path) =>
  path.distance.map((distance, i) => ({
    state: Object.fromEntries(Object.entries(path.states).map(([knob, own]) => [knob, own[i]])),
    distance,
    energy: path.free_energy_kt[i],
    populated: path.populated[i],
  }));

/** The integral of exp(free energy) along stations. */
const cost = (stations) =>
  stations.slice(1).reduce((sum, { distance, energy }, i) => {
    const before = stations[i];
    return sum + ((distance - before.distance) * (Math.exp(energy) + Math.exp(before.energy))) / 2;
  }, 1e-6);

/** The stations from one basin to another, or null. Those at a basin have its number, `basin`. */
export function pathBetween(paths, first, last) {
  const legs = paths.flatMap((path) => {
    const [[a, b], forth] = [path.basins, stationsOf(path)];
    const length = forth.at(-1).distance;
    const back = forth.map((one) => ({ ...one, distance: length - one.distance })).reverse();
    const price = cost(forth);
    return [
      { from: a, to: b, stations: forth, price },
      { from: b, to: a, stations: back, price },
    ];
  });
  const best = new Map([[first, { price: 0, legs: [] }]]);
  for (let improved = true; improved;) {
    improved = false;
    for (const leg of legs) {
      const way = best.get(leg.from);
      if (!way || way.price + leg.price >= (best.get(leg.to)?.price ?? Infinity)) continue;
      best.set(leg.to, { price: way.price + leg.price, legs: [...way.legs, leg] });
      improved = true;
    }
  }
  const taken = best.get(last)?.legs;
  if (!taken?.length) return null;
  const whole = [{ ...taken[0].stations[0], basin: first }];
  for (const { stations, to } of taken) {
    const offset = whole.at(-1).distance;
    whole.push(...stations.slice(1).map((one) => ({ ...one, distance: offset + one.distance })));
    whole.at(-1).basin = to;
  }
  return whole;
}
