package horseshoe.plot;

import horseshoe.core.BadInputException;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.validation.flow.PolarField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * Something that a picture can show: a declared field, or one that is derived from them.
 *
 * @param name as the user asks for it
 * @param symbol as a label shows it
 * @param reader gives it in code units
 */
record Quantity(
    String name,
    String symbol,
    DisplayUnit unit,
    Quantity.Nature nature,
    Function<Fields, PolarField> reader) {

  /** Which values it takes. That decides its colours, and how it is compared with another. */
  enum Nature {
    /** Of one sign, so that a change is given as a ratio. */
    POSITIVE,
    /** Round about 1. */
    RATIO,
    /** Of either sign. */
    SIGNED,
    /** Large, with small changes that matter as differences. */
    ROTATION,
    /** From 0 to 1. */
    FRACTION
  }

  /** FARGO3D's names, and the short ones of the first dust and tracer. */
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "density", Field.SIGMA,
          "gasdens", Field.SIGMA,
          "gasvx", Field.VPHI,
          "gasvy", Field.VR,
          "dust", "dust1_sigma",
          "tracer", "tracer1");

  /**
   * The quantity of this name.
   *
   * @throws BadInputException if the setup has none
   */
  static Quantity named(String name, Setup setup, DisplayUnits units) {
    String plain = name.toLowerCase(Locale.ROOT).replace('-', '_');
    String wanted = OTHER_NAMES.getOrDefault(plain, plain).replaceFirst("^dust\\d+$", "$0_sigma");
    List<Quantity> all = all(setup, units);
    return all.stream()
        .filter(quantity -> quantity.name.equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "this run has no field '%s'. It has: %s"
                        .formatted(
                            name, String.join(", ", all.stream().map(Quantity::name).toList()))));
  }

  static List<Quantity> all(Setup setup, DisplayUnits units) {
    List<Quantity> all = new ArrayList<>();
    for (Field field : Field.of(setup)) {
      all.add(declared(field, units));
    }
    all.addAll(vortensities(setup.grid(), units));
    if (setup.gas().adiabatic()) {
      double factor = setup.gas().gamma() - 1;
      all.add(perGasMass("temperature", "P/Σ", units.speedSquared(), Field.ENERGY, factor));
    }
    for (int n = 1; n <= setup.dusts().size(); n++) {
      String dust = "dust" + n;
      all.add(
          perGasMass(dust + "_to_gas", "Σ_{" + dust + "}/Σ", DisplayUnit.NONE, dust + "_sigma", 1));
    }
    return all;
  }

  private static Quantity declared(Field field, DisplayUnits units) {
    String name = field.name();
    String fluid = name.substring(0, Math.max(name.lastIndexOf('_'), 0));
    String of = fluid.isEmpty() ? "" : ", " + fluid;
    Function<Fields, PolarField> reader = fields -> PolarField.of(fields, name, field.kind());
    return switch (field.kind()) {
      case DENSITY ->
          new Quantity(name, "Σ_{" + fluid + "}", units.density(), Nature.POSITIVE, reader);
      case RADIAL_VELOCITY ->
          new Quantity(name, "v_{r" + of + "}", units.speed(), Nature.SIGNED, reader);
      case AZIMUTHAL_VELOCITY ->
          new Quantity(name, "v_{φ" + of + "}", units.speed(), Nature.ROTATION, reader);
      case AMOUNT ->
          name.equals(Field.ENERGY)
              ? new Quantity(name, "E", units.energy(), Nature.POSITIVE, reader)
              : new Quantity(
                  name, name, new DisplayUnit(field.units(), 1), Nature.POSITIVE, reader);
      case FRACTION -> new Quantity(name, name, DisplayUnit.NONE, Nature.FRACTION, reader);
    };
  }

  private static List<Quantity> vortensities(Grid grid, DisplayUnits units) {
    Function<Fields, PolarField> inverse = fields -> PolarField.inverseVortensity(grid, fields);
    return List.of(
        new Quantity(
            "vortensity",
            "ω/Σ",
            units.vortensity(),
            Nature.POSITIVE,
            inverse.andThen(field -> field.map(value -> 1 / value))),
        new Quantity(
            "inverse_vortensity", "Σ/ω", units.inverseVortensity(), Nature.POSITIVE, inverse));
  }

  private static Quantity perGasMass(
      String name, String symbol, DisplayUnit unit, String field, double factor) {
    return new Quantity(
        name,
        symbol,
        unit,
        Nature.POSITIVE,
        fields ->
            PolarField.of(fields, field, Field.Kind.AMOUNT)
                .combine(
                    PolarField.of(fields, Field.SIGMA, Field.Kind.DENSITY),
                    (amount, sigma) -> factor * amount / sigma));
  }
}
