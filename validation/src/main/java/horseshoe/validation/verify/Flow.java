package horseshoe.validation.verify;

import horseshoe.core.Disc;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/** A state given by formulae in r and φ, by the fields' names. The others start as in any run. */
record Flow(Map<String, DoubleBinaryOperator> formulae) {

  /** Gas of this Σ, v_r and inertial v_φ. */
  Flow(DoubleBinaryOperator sigma, DoubleBinaryOperator vr, DoubleBinaryOperator vphi) {
    this(Map.of(Field.SIGMA, sigma, Field.VR, vr, Field.VPHI, vphi));
  }

  /** A disc in equilibrium. */
  static Flow of(Disc disc) {
    return new Flow((r, _) -> disc.sigmaAt(r), (_, _) -> 0, (r, _) -> disc.rotationSpeedAt(r));
  }

  Flow with(String field, DoubleBinaryOperator formula) {
    Map<String, DoubleBinaryOperator> changed = new HashMap<>(formulae);
    changed.put(field, formula);
    return new Flow(changed);
  }

  Flow withSigma(DoubleBinaryOperator other) {
    return with(Field.SIGMA, other);
  }

  Flow withVr(DoubleBinaryOperator other) {
    return with(Field.VR, other);
  }

  /** exp(−(distance / width)²), the shape of every lump and pulse. */
  static double bump(double distance, double width) {
    return Math.exp(-distance * distance / (width * width));
  }

  /** The point values of a setup's fields where its grid keeps them. Nothing crosses a wall. */
  Fields on(Setup setup) {
    Mesh mesh = setup.mesh();
    Map<String, double[]> state = new LinkedHashMap<>();
    for (Field field : Field.of(setup)) {
      DoubleBinaryOperator formula =
          formulae.getOrDefault(field.name(), (r, _) -> field.start().applyAsDouble(r));
      double[] values = new double[Math.toIntExact(mesh.cells())];
      for (int j = field.kind() == Field.Kind.RADIAL_VELOCITY ? 1 : 0; j < mesh.nr(); j++) {
        for (int i = 0; i < mesh.nphi(); i++) {
          double phi =
              field.kind() == Field.Kind.AZIMUTHAL_VELOCITY ? mesh.phiEdge(i) : mesh.phiCentre(i);
          values[j * mesh.nphi() + i] = formula.applyAsDouble(field.radiusIn(mesh, j), phi);
        }
      }
      state.put(field.name(), values);
    }
    return new Fields(mesh, 0, state);
  }
}
