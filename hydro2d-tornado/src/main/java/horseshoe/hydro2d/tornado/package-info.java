/** The back end that runs the scheme on a GPU through TornadoVM. It holds no physics. */
@NullMarked
package horseshoe.hydro2d.tornado;

import org.jspecify.annotations.NullMarked;
