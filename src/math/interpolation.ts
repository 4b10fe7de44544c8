/** Lagrange's weights: the polynomial through values at `nodes` is Σ weight × value at `x`. */
export function lagrangeWeights(nodes: readonly number[], x: number): number[] {
  return nodes.map((node, own) =>
    nodes.reduce(
      (weight, other, index) => (index === own ? weight : (weight * (x - other)) / (node - other)),
      1,
    ),
  );
}

/** Σ weight × value, over the values from `first` on. The weights must add up to 1. */
export function weightedSum(
  weights: readonly number[],
  values: ArrayLike<number>,
  first = 0,
): number {
  let sum = 0;
  // Summing differences from the first value keeps a constant exact.
  for (let k = 1; k < weights.length; k++) sum += weights[k] * (values[first + k] - values[first]);
  return values[first] + sum;
}
