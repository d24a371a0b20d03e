/** Operations that make, copy or name whole parts of a mesh. */
@NonNullByDefault
package org.capwright.modelling.bodies;

import org.eclipse.jdt.annotation.NonNullByDefault;
