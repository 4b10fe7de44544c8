import { TURN } from "./plane.js";

/** Repeatable random choices, from a counter that is scrambled by MurmurHash3's last step. */
export class Dice {
  constructor(seed) {
    this.state = scrambled(seed);
  }

  between(lowest, highest) {
    this.state = (this.state + 0x9e3779b9) | 0;
    return lowest + ((highest - lowest) * scrambled(this.state)) / 2 ** 32;
  }

  chance(share) {
    return this.between(0, 1) < share;
  }

  choose(items) {
    return items[Math.floor(this.between(0, items.length))];
  }

  sign() {
    return this.choose([1, -1]);
  }

  angle() {
    return this.between(0, TURN);
  }

  /** Every power of ten between the two is as likely as any other. */
  decades(lowest, highest) {
    return 10 ** this.between(lowest, highest);
  }
}

function scrambled(word) {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}
