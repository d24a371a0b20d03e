/** Operations that need only the control mesh. */
@NonNullByDefault
package org.capwright.modelling.cage;

import org.eclipse.jdt.annotation.NonNullByDefault;
