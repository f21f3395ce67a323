package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.EDGE_ARC;
import static horseshoe.hydro2d.layout.Rings.FACE_SPAN;
import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_AREA;
import static horseshoe.hydro2d.layout.Rings.PER_CENTRE;
import static horseshoe.hydro2d.layout.Rings.PER_WIDTH;
import static horseshoe.hydro2d.layout.Rings.SHARP;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.core.Field;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.scheme.Crossing;
import horseshoe.hydro2d.scheme.Reconstruction;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.scheme.Travel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The transport of one fluid. Its mass moves, and all else rides on the mass as a quantity per
 * mass. Each velocity lives on a face, so it rides twice: once in the cell on either side.
 */
final class Transport {
  private final State state;
  private final FluidSlots fluid;
  private final double[] rings;
  private final Plane sigma;
  private final Plane u;
  private final Plane v;

  /** u on a cell's inner and outer faces, and r v on its lower and upper ones. */
  private final Plane inner;

  private final Plane outer;
  private final Plane lower;
  private final Plane upper;

  /** Those four, and the fluid's own riders. */
  private final List<Plane> riders = new ArrayList<>();

  /** The speeds at which gas crosses the inner and the lower faces. */
  private final Plane across;

  private final Plane along;
  private final Plane massFlux;
  private final Plane crossing;
  private double[] meanV = {};

  /** The mean of a quantity in the gas that crosses a cell's inner or lower face. */
  @FunctionalInterface
  private interface FaceValue {
    double of(Plane quantity, int j, int i);
  }

  Transport(State state, FluidSlots fluid) {
    this.state = state;
    this.fluid = fluid;
    rings = state.tables.ringsBefore;
    sigma = state.field(fluid.sigma());
    u = state.field(fluid.u());
    v = state.field(fluid.v());
    inner = state.newPlane();
    outer = state.newPlane();
    lower = state.newPlane();
    upper = state.newPlane();
    riders.addAll(List.of(inner, outer, lower, upper));
    IntStream.range(fluid.firstRider(), fluid.end()).mapToObj(state::field).forEach(riders::add);
    boolean speedsAreVelocities = !Stencil.CROSSING.appliesTo(state.setup);
    across = speedsAreVelocities ? u : state.newPlane();
    along = speedsAreVelocities ? v : state.newPlane();
    massFlux = state.newPlane();
    crossing = state.newPlane();
  }

  void findCrossingSpeeds() {
    double lead = Crossing.leadPerStep(state.setup.numerics().timeOrder()) * state.dt();
    double expansion = state.step[Step.EXPANSION];
    double[] mean = state.means(v);
    across.set(
        0,
        state.nr,
        (j, i) ->
            Crossing.radial(
                rings, j, lead, expansion, u.at(j, i), u.at(j + 1, i) - u.at(j - 1, i)));
    along.set(
        (j, i) ->
            Crossing.azimuthal(
                rings,
                j,
                lead,
                v.at(j, i),
                mean[j],
                u.onCorner(j + 1, i),
                spin(j + 1, i) - spin(j - 1, i),
                v.at(j, i + 1) - v.at(j, i - 1)));
  }

  private double spin(int j, int i) {
    return at(rings, j, CENTRE) * v.at(j, i);
  }

  void sweepRadially() {
    inner.setWithGhosts(u::at);
    outer.setWithGhosts((j, i) -> u.at(j + 1, i));
    lower.setWithGhosts(this::spin);
    upper.setWithGhosts((j, i) -> spin(j, i + 1));
    amounts().forEach(amount -> amount.setWithGhosts((j, i) -> amount.at(j, i) / sigma.at(j, i)));
    sweep(1, 0, (j, i) -> across.at(j, i) * state.dt() * at(rings, j, EDGE_ARC), this::radialValue);
  }

  private Stream<Plane> amounts() {
    return IntStream.range(fluid.firstRider(), fluid.end())
        .filter(slot -> state.fields.get(slot).kind() == Field.Kind.AMOUNT)
        .mapToObj(state::field);
  }

  private double radialValue(Plane quantity, int j, int i) {
    double shift = across.at(j, i) * state.dt();
    int from = shift > 0 ? j - 1 : j;
    double courant = shift * at(rings, from, PER_WIDTH);
    double value =
        Reconstruction.linear(quantity.at(from, i), radialRise(quantity, from, i), courant);
    if (at(rings, j, SHARP) > 0 && (quantity.equals(lower) || quantity.equals(upper))) {
      int onwards = shift > 0 ? 1 : -1;
      value +=
          Reconstruction.fifthOrder(
              bend(quantity, from - onwards, i),
              bend(quantity, from, i),
              bend(quantity, from + onwards, i));
    }
    return value;
  }

  private double bend(Plane quantity, int j, int i) {
    return Reconstruction.bend(rings, j, quantity.radialJump(j - 1, i), quantity.radialJump(j, i));
  }

  private double radialRise(Plane quantity, int j, int i) {
    double below = quantity.radialJump(j - 1, i);
    double above = quantity.radialJump(j, i);
    int kind = riders.indexOf(quantity);
    return switch (kind) {
      case 0 -> Reconstruction.faceRise(rings, j, below, above) * at(rings, j, FACE_SPAN);
      case 1 -> Reconstruction.faceRise(rings, j + 1, below, above);
      case -1, 2, 3 -> Reconstruction.radialRise(rings, j, below, above);
      default -> Reconstruction.boundedRise(rings, j, below, above);
    };
  }

  void sweepAzimuthally() {
    meanV = state.means(along);
    Plane.Cell courant = (j, i) -> (along.at(j, i) - meanV[j]) * state.dt() * at(rings, j, PER_ARC);
    sweep(
        0,
        1,
        (j, i) -> courant.at(j, i) * at(rings, j, AREA),
        (quantity, j, i) -> {
          int from = courant.at(j, i) > 0 ? i - 1 : i;
          double rise =
              Reconstruction.vanLeer(
                  quantity.azimuthalJump(j, from - 1), quantity.azimuthalJump(j, from));
          return Reconstruction.linear(quantity.at(j, from), rise, courant.at(j, i));
        });
  }

  private double travel(int j) {
    return Travel.cells(rings, state.step, meanV[j], j);
  }

  void advectOrbitally() {
    double[] courant =
        IntStream.range(0, state.nr)
            .mapToDouble(j -> travel(j) - Travel.whole(travel(j)))
            .toArray();
    sweep(
        0,
        1,
        (j, _) -> courant[j] * at(rings, j, AREA),
        (quantity, j, i) -> parabolicValue(quantity, j, courant[j] > 0 ? i - 1 : i, courant[j]));
  }

  private static double parabolicValue(Plane quantity, int j, int i, double courant) {
    double value = quantity.at(j, i);
    double slope = limitedSlope(quantity, j, i);
    return Reconstruction.parabolic(
        Reconstruction.face(quantity.at(j, i - 1), value, limitedSlope(quantity, j, i - 1), slope),
        value,
        Reconstruction.face(value, quantity.at(j, i + 1), slope, limitedSlope(quantity, j, i + 1)),
        courant);
  }

  private static double limitedSlope(Plane quantity, int j, int i) {
    return Reconstruction.limitedSlope(
        quantity.azimuthalJump(j, i - 1), quantity.azimuthalJump(j, i));
  }

  /**
   * One sweep, whose next face is {@code out} rings and {@code on} columns away.
   *
   * @param swept the area that crosses a cell's first face
   */
  private void sweep(int out, int on, Plane.Cell swept, FaceValue value) {
    int last = state.nr - 1 + out;
    massFlux.set(0, last, (j, i) -> swept.at(j, i) * value.of(sigma, j, i));
    sigma.set(
        (j, i) ->
            sigma.at(j, i)
                + (massFlux.at(j, i) - massFlux.at(j + out, i + on)) * at(rings, j, PER_AREA));
    for (Plane rider : riders) {
      crossing.set(0, last, (j, i) -> value.of(rider, j, i));
      rider.set(
          (j, i) -> {
            double perMass = at(rings, j, PER_AREA) / sigma.at(j, i);
            return Reconstruction.mix(
                rider.at(j, i),
                massFlux.at(j, i) * perMass,
                crossing.at(j, i),
                massFlux.at(j + out, i + on) * perMass,
                crossing.at(j + out, i + on));
          });
    }
  }

  void recover() {
    double[] after = state.tables.ringsAfter;
    int[] source =
        IntStream.range(0, state.nr)
            .map(j -> Travel.source(Travel.whole(travel(j)), state.n))
            .toArray();
    riders.forEach(rider -> rider.set((j, i) -> rider.at(j, i + source[j])));
    Plane mass = massFlux;
    mass.set((j, i) -> sigma.at(j, i + source[j]) * at(rings, j, AREA));
    sigma.set((j, i) -> mass.at(j, i) * at(after, j, PER_AREA));
    u.set(
        1,
        state.nr - 1,
        (j, i) ->
            Reconstruction.shared(
                inner.at(j, i), mass.at(j, i), outer.at(j - 1, i), mass.at(j - 1, i)));
    v.set(
        (j, i) ->
            Reconstruction.shared(
                    lower.at(j, i), mass.at(j, i), upper.at(j, i - 1), mass.at(j, i - 1))
                * at(after, j, PER_CENTRE));
    for (int slot = fluid.firstRider(); slot < fluid.end(); slot++) {
      Plane rider = state.field(slot);
      boolean amount = state.fields.get(slot).kind() == Field.Kind.AMOUNT;
      rider.set(
          (j, i) ->
              amount ? rider.at(j, i) * sigma.at(j, i) : Reconstruction.fraction(rider.at(j, i)));
    }
  }
}
