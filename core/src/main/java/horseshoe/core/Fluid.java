package horseshoe.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The declaration of the state: the gas, and then each dust.
 *
 * @param fields its density, its radial and its azimuthal velocity, and then whatever rides on it
 */
public record Fluid(List<Field> fields) {
  private static final String DENSITY_UNITS = "M_star / r0^2";
  private static final String SPEED_UNITS = "r0 Omega0";

  /** Copies the list. */
  public Fluid {
    fields = List.copyOf(fields);
  }

  /** The fluids of a setup. */
  public static List<Fluid> of(Setup setup) {
    List<Fluid> fluids = new ArrayList<>(List.of(gas(setup)));
    for (Dust dust : setup.dusts()) {
      fluids.add(dust(setup, dust, "dust" + fluids.size()));
    }
    return fluids;
  }

  private static Fluid gas(Setup setup) {
    Disc disc = setup.disc();
    List<Field> fields =
        moving(setup, "", disc::sigmaAt, r -> setup.wind().speedAt(disc, r), disc::rotationSpeedAt);
    if (setup.gas().adiabatic()) {
      fields.add(energy(setup));
    }
    for (int index = 0; index < setup.tracers().size(); index++) {
      fields.add(tracer(setup.tracers().get(index), "tracer" + (index + 1)));
    }
    return new Fluid(fields);
  }

  private static Fluid dust(Setup setup, Dust dust, String name) {
    DiscTable table = setup.disc().table();
    return new Fluid(
        moving(
            setup,
            name,
            table.or(name + "_" + Field.SIGMA, r -> dust.dustToGas() * setup.disc().sigmaAt(r)),
            _ -> 0,
            table.or(name + "_" + Field.VPHI, Fluid::keplerian)));
  }

  /** The three fields that every fluid has. The gas's go by their bare names. */
  private static List<Field> moving(
      Setup setup,
      String fluid,
      DoubleUnaryOperator sigma,
      DoubleUnaryOperator vr,
      DoubleUnaryOperator vphi) {
    String prefix = fluid.isEmpty() ? "" : fluid + "_";
    String of = fluid.isEmpty() ? "" : " of " + fluid;
    return new ArrayList<>(
        List.of(
            new Field(
                prefix + Field.SIGMA,
                "surface density" + of,
                DENSITY_UNITS,
                Field.Kind.DENSITY,
                sigma,
                ghostShape(setup, sigma),
                true),
            new Field(
                prefix + Field.VR,
                "radial velocity" + of,
                SPEED_UNITS,
                Field.Kind.RADIAL_VELOCITY,
                vr,
                _ -> 1,
                true),
            new Field(
                prefix + Field.VPHI,
                "inertial azimuthal velocity" + of,
                SPEED_UNITS,
                Field.Kind.AZIMUTHAL_VELOCITY,
                vphi,
                Fluid::keplerian,
                true)));
  }

  /** E = Σ c_s²/(γ − 1), so that the disc's c_s keeps its isothermal meaning. */
  private static Field energy(Setup setup) {
    Disc disc = setup.disc();
    DoubleUnaryOperator thermal =
        r ->
            disc.sigmaAt(r)
                * disc.soundSpeedAt(r)
                * disc.soundSpeedAt(r)
                / (setup.gas().gamma() - 1);
    DoubleUnaryOperator start = disc.table().or(Field.ENERGY, thermal);
    return new Field(
        Field.ENERGY,
        "thermal energy per area",
        "M_star Omega0^2",
        Field.Kind.AMOUNT,
        start,
        ghostShape(setup, start),
        setup.damping().energy());
  }

  private static Field tracer(Tracer tracer, String name) {
    DoubleUnaryOperator start = r -> tracer.marks(r) ? 1 : 0;
    return new Field(
        name,
        "share of the gas that " + name + " marks",
        "1",
        Field.Kind.FRACTION,
        start,
        _ -> 1,
        false);
  }

  private static double keplerian(double r) {
    return 1 / Math.sqrt(r);
  }

  private static DoubleUnaryOperator ghostShape(Setup setup, DoubleUnaryOperator start) {
    Boundary boundary = setup.boundary();
    Boundary.Density outer = boundary.outerDensity().orElse(boundary.density());
    double middle = boundary.hasOneDensityRule() ? 0 : middleOf(setup.mesh());
    return r ->
        (r < middle ? boundary.density() : outer) == Boundary.Density.MIRROR
            ? 1
            : start.applyAsDouble(r);
  }

  private static double middleOf(Mesh mesh) {
    return mesh.edge(mesh.nr() / 2);
  }
}
