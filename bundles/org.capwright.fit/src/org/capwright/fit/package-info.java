/** Lays the surface of a control mesh, the cage, on a scan, and measures how near it has come. */
@NonNullByDefault
package org.capwright.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
