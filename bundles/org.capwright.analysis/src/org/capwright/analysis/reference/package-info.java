/** The geometry of the scans and surfaces that a document links to. */
@NonNullByDefault
package org.capwright.analysis.reference;

import org.eclipse.jdt.annotation.NonNullByDefault;
