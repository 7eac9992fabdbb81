import { coil, theta } from "./circuits.ts";
import type { Example } from "./example.ts";
import { hopf, positiveHopf } from "./hopf.ts";
import { figureEight, trefoil } from "./knots.ts";
import { borromean, chainMail, solomon, torus, unlink, whitehead } from "./links.ts";
import { dna, ribbon } from "./ribbon.ts";

export const catalogue: readonly Example[] = [
  unlink,
  positiveHopf(),
  hopf("hopf-negative", "Mirrored Hopf link", -1, "The Hopf link in a mirror. Every crossing changes sign: Lk = −1."),
  solomon,
  torus,
  whitehead,
  borromean,
  trefoil,
  figureEight,
  coil,
  theta,
  chainMail,
  ribbon,
  dna,
];
