/** The five texts. The lessons' examples are our own. */
export const POMMELLET = "Pommellet, “Properties of Rational Languages”";
export const CARON = "Caron, Mignot and Miklarz, “On the decidability of k-Block determinism”";
export const LOMBARDY = "Lombardy, “On the construction of reversible automata for reversible languages”";
export const BRZOZOWSKI_SANTEAN = "Brzozowski and Santean, “Determinism without Determinization”";
export const COURCELLE = `Courcelle, Niwinski and Podelski, “A Geometrical View of the Determinization and Minimization
  of Finite-State Automata”`;
