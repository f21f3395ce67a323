package horseshoe.io.setup;

import static java.math.MathContext.DECIMAL128;

import horseshoe.core.Units;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a plain 1 stands for.
 *
 * @param starMass in solar masses
 * @param length in au, if the setup gives it
 */
record UnitSystem(double starMass, @Nullable Double length) {

  /** The scale of the [units] section itself. */
  static final UnitSystem SUN_AND_AU = new UnitSystem(1, 1.0);

  BigDecimal toCodeUnits(BigDecimal amount, Unit unit) {
    return amount.multiply(unit.cgs()).divide(codeUnit(unit.dimension()), DECIMAL128);
  }

  /** M★, r₀, M★/r₀², r₀² Ω₀ and the orbit 2π/Ω₀, in cgs. */
  private BigDecimal codeUnit(Dimension dimension) {
    return switch (dimension) {
      case NONE -> BigDecimal.ONE;
      case MASS -> grams();
      case LENGTH -> centimetres();
      case SURFACE_DENSITY -> grams().divide(centimetres().pow(2), DECIMAL128);
      case VISCOSITY -> centimetres().pow(2).multiply(angularVelocity());
      case TIME -> BigDecimal.valueOf(Units.ORBIT).divide(angularVelocity(), DECIMAL128);
    };
  }

  private BigDecimal grams() {
    return Unit.SUN.multiply(BigDecimal.valueOf(starMass));
  }

  private BigDecimal centimetres() {
    if (length == null) {
      throw new BadValueException(
          "has a physical unit, so the setup must say what r = 1 is: add units.length, such as"
              + " length = \"5.2 au\" under [units]");
    }
    return Unit.AU.multiply(BigDecimal.valueOf(length));
  }

  /** Ω₀ = √(G M★ / r₀³). */
  private BigDecimal angularVelocity() {
    return BigDecimal.valueOf(Units.GM_SUN * starMass)
        .divide(centimetres().pow(3), DECIMAL128)
        .sqrt(DECIMAL128);
  }
}
