/**
 * Who covers which faces. It looks at connectivity alone.
 *
 * <p>Into the {@link Planner} go a topology and the {@link Candidates}. It deals the faces out to
 * sections, and in each a {@link Pass} makes {@link Offer}s until all are covered. Out comes a
 * {@link Plan}: the layout of the patches, and the map from nodes to their coefficients.
 */
@NonNullByDefault
package org.capwright.surfacing.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
