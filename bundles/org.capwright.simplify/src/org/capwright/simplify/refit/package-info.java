/**
 * Replaces rectangles of patches, of any scheme, by one biquintic each. {@link
 * org.capwright.simplify.refit.Refit} is the entry.
 */
@NonNullByDefault
package org.capwright.simplify.refit;

import org.eclipse.jdt.annotation.NonNullByDefault;
