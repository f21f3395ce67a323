package horseshoe.core;

/** The disc's mass and inertial angular momentum at one time. */
public record DiscSample(double orbits, double mass, double angularMomentum) {}
