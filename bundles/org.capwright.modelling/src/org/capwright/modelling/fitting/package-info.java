/** Moves nodes so that the surface meets a target, by least squares on the coefficient map. */
@NonNullByDefault
package org.capwright.modelling.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
