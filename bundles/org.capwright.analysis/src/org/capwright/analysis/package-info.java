/** Draft, wall thickness and radius at each point of a surface, and their extremes. */
@NonNullByDefault
package org.capwright.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
