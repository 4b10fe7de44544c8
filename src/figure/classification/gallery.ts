import type { Shape } from "../figure";
import {
  camAndFollower,
  cylindricalPair,
  footstepBearing,
  link,
  loop,
  rollingPair,
  screwPair,
  slidingPair,
  sphericalPair,
  turningPair,
} from "./sketches";

export interface Specimen {
  readonly name: string;
  readonly note: string;
  shapes(): Shape[];
}

export interface Shelf {
  readonly heading: string;
  readonly note: string;
  readonly specimens: readonly Specimen[];
}

const specimen = (name: string, note: string, shapes: () => Shape[]): Specimen => ({
  name,
  note,
  shapes,
});

/** The course's vocabulary, each term with a sketch. */
export const GALLERY: readonly Shelf[] = [
  {
    heading: "Lower pairs",
    note: "The two links touch over a surface.",
    specimens: [
      specimen("Turning", "One freedom: a collared shaft can only turn.", turningPair),
      specimen("Sliding", "One freedom: a ram can only slide in its guide.", slidingPair),
      specimen("Screw", "One freedom: it must advance as it turns.", screwPair),
      specimen("Cylindrical", "Two freedoms: it turns and slides independently.", cylindricalPair),
      specimen("Spherical", "Three freedoms: a ball turns any way in its socket.", sphericalPair),
    ],
  },
  {
    heading: "Higher pairs",
    note: "The two links touch at a point or along a line, as gear teeth do.",
    specimens: [
      specimen("Rolling", "One rolls on the other, like a wheel on a rail.", rollingPair),
      specimen("Cam and follower", "They both roll and slide where they touch.", camAndFollower),
    ],
  },
  {
    heading: "Closure",
    note: "What keeps the two links of a pair in contact?",
    specimens: [
      specimen("Closed", "Their own shape: one encloses the other.", sphericalPair),
      specimen("Force-closed", "Only a spring or a weight.", camAndFollower),
    ],
  },
  {
    heading: "Constrained motion",
    note: "How many ways can one link of a pair move, and what limits it?",
    specimens: [
      specimen("Completely", "One way, by its shape: a square bar in a square hole.", slidingPair),
      specimen("Incompletely", "More than one: a round bar in a round hole.", cylindricalPair),
      specimen(
        "Successfully",
        "One way, while a load holds it down: a footstep bearing.",
        footstepBearing,
      ),
    ],
  },
  {
    heading: "Links",
    note: "A link is named by its nodes, the places where it is paired with others.",
    specimens: [
      specimen("Binary", "Two nodes.", () => link([24, 32], [104, 56])),
      specimen("Ternary", "Three nodes.", () => link([24, 22], [104, 26], [56, 68])),
      specimen("Quaternary", "Four nodes.", () => link([22, 22], [104, 20], [94, 66], [38, 62])),
    ],
  },
  {
    heading: "Chains",
    note: "With one link fixed, Kutzbach's sum gives the number of inputs that a chain needs.",
    specimens: [
      specimen("Locked", "F = 0 or less. It is a structure.", () =>
        loop([24, 17], [58, 72], [104, 17]),
      ),
      specimen("Constrained", "F = 1. One input fixes every link.", () =>
        loop([22, 17], [34, 52], [94, 72], [106, 17]),
      ),
      specimen("Unconstrained", "F = 2 or more. One input is not enough.", () =>
        loop([32, 17], [18, 52], [62, 76], [110, 54], [96, 17]),
      ),
    ],
  },
];
