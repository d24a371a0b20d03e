/**
 * Which patch side meets which, or is a pole. It uses no coordinates.
 *
 * <p>Into the {@link SeamFinder} goes each cover, with the sites of the edges around it. Out come
 * the kernel's seams.
 */
@NonNullByDefault
package org.capwright.surfacing.seams;

import org.eclipse.jdt.annotation.NonNullByDefault;
