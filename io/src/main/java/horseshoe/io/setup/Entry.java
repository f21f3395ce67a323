package horseshoe.io.setup;

/** A value and where it came from. */
record Entry(Object value, Origin origin) {}
