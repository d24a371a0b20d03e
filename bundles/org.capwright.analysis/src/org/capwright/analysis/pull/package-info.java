/** The operation that pulls a selection onto the references. */
@NonNullByDefault
package org.capwright.analysis.pull;

import org.eclipse.jdt.annotation.NonNullByDefault;
