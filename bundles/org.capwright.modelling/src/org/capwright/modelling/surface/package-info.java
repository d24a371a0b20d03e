/** Operations whose numbers mean the surface, not the control mesh. */
@NonNullByDefault
package org.capwright.modelling.surface;

import org.eclipse.jdt.annotation.NonNullByDefault;
