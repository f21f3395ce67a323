/**
 * The torque on a low-mass planet in a gas disc, with the dynamical corotation torque of Weder,
 * Baruteau &amp; Mordasini 2025. Start at {@link horseshoe.model1d.MigrationSolver} for the paper's
 * models, or at {@link horseshoe.model1d.KinematicPlanet} for horseshoe's own, which follows 2D
 * runs more closely.
 *
 * <p><b>Units.</b> G = M★ = 1, with any unit of length L. A surface density is then in M★/L², a
 * time in √(L³/GM★) and a torque in GM★²/L. With L = 1 au around the Sun, a year is 2π.
 *
 * <p>Every value is immutable and every call is thread-safe. Nothing is printed. An argument out of
 * range is refused with an {@link java.lang.IllegalArgumentException} that names it.
 *
 * <p>This package is the supported Java API of horseshoe. No other package is part of it.
 */
@NullMarked
package horseshoe.model1d;

import org.jspecify.annotations.NullMarked;
