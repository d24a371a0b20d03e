/** The built-in shadings. */
@NonNullByDefault
package org.capwright.analysis.shadings;

import org.eclipse.jdt.annotation.NonNullByDefault;
