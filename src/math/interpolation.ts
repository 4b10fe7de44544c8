/** Lagrange's weights: the polynomial through values at `nodes` is Σ weight × value at `x`. */
export function lagrangeWeights(nodes: readonly number[], x: number): number[] {
  return nodes.map((node, own) =>
    nodes.reduce(
      (weight, other, index) => (index === own ? weight : (weight * (x - other)) / (node - other)),
      1,
    ),
  );
}

export function weightedSum(weights: readonly number[], values: ArrayLike<number>): number {
  let sum = 0;
  // Summing differences from the first value keeps a constant exact.
  for (let k = 1; k < weights.length; k++) sum += weights[k] * (values[k] - values[0]);
  return values[0] + sum;
}
