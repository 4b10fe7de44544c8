function greatestDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** An exact ratio in its lowest terms, with the sign on top. */
export class Fraction {
  readonly top: bigint;
  readonly bottom: bigint;

  constructor(top: bigint | number, bottom: bigint | number = 1n) {
    const divisor = greatestDivisor(BigInt(top), BigInt(bottom)) * (bottom < 0 ? -1n : 1n);
    this.top = BigInt(top) / divisor;
    this.bottom = BigInt(bottom) / divisor;
  }

  get value(): number {
    return Number(this.top) / Number(this.bottom);
  }

  get isWhole(): boolean {
    return this.bottom === 1n;
  }

  plus({ top, bottom }: Fraction): Fraction {
    return new Fraction(this.top * bottom + top * this.bottom, this.bottom * bottom);
  }

  times(top: bigint | number, bottom: bigint | number = 1n): Fraction {
    return new Fraction(this.top * BigInt(top), this.bottom * BigInt(bottom));
  }
}
