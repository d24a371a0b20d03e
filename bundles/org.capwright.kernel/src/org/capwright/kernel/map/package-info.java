/**
 * The one map from nodes to coefficients, for every scheme that is linear in its nodes.
 *
 * <p>In go {@link Block}s of {@link Steps}, each step a {@link Rule} with the points that it reads.
 * Out come a {@link StepMap}, which gives sparse rows, and {@link LivePatches}, which follow nodes.
 */
@NonNullByDefault
package org.capwright.kernel.map;

import org.eclipse.jdt.annotation.NonNullByDefault;
