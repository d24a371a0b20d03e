package org.capwright.simplify;

import org.capwright.kernel.PatchSurface;
import org.capwright.surfacing.scheme.Content;

/**
 * Content that could take the place of the original.
 *
 * @param sources for each patch, which is also its face, a patch of the original in the same part
 */
record Candidate(
    String scheme, Content content, PatchSurface surface, double errorBound, int[] sources) {}
