/**
 * The mesh, and local Catmull–Clark steps on it to any depth.
 *
 * <p>In go a {@link BaseMesh} and the faces that are still free on a {@link Level}. Out of a {@link
 * Refinement} comes the next level, whose points are steps in the {@link PointPool}. A {@link Site}
 * says where on the control mesh a half-edge of any level lies. A node with a soft sharpness counts
 * as irregular, until the steps have used that up.
 */
@NonNullByDefault
package org.capwright.surfacing.refine;

import org.eclipse.jdt.annotation.NonNullByDefault;
