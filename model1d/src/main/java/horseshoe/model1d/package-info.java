/**
 * The torque on a low-mass planet in a locally isothermal gas disc, with the dynamical corotation
 * torque of Weder, Baruteau &amp; Mordasini 2025. Start at {@link
 * horseshoe.model1d.MigrationSolver}.
 *
 * <p><b>Units.</b> G = M★ = 1, with any unit of length L. A surface density is then in M★/L², a
 * time in √(L³/GM★) and a torque in GM★²/L. With L = 1 au around the Sun, a year is 2π.
 *
 * <p>Every value is immutable and every call is thread-safe. Nothing is printed. An argument out of
 * range is refused with an {@link java.lang.IllegalArgumentException} that names it.
 *
 * <p>This package is the supported Java API of horseshoe. Its sub-packages are not part of it.
 */
@NullMarked
package horseshoe.model1d;

import org.jspecify.annotations.NullMarked;
