package horseshoe.tracks;

import horseshoe.model1d.Migration;

/** One model's planet, with what it remembers. Times are in orbits at r = 1. */
interface Mover {

  /** The migration now, which is where the last move has ended. */
  Migration now(double orbits, double radius);

  /** Lets the torques move the planet from there for a while, and gives its new radius. */
  double move(double duration);

  /** Leads it from there for a while, at a rate per unit of code time. */
  void lead(double duration, double rate);
}
