/** Makes the surface of a document lighter, whatever its scheme, within a tolerance. */
@NonNullByDefault
package org.capwright.simplify;

import org.eclipse.jdt.annotation.NonNullByDefault;
