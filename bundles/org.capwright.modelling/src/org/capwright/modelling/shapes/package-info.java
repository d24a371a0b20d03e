/** Simple bodies to start from, sized by their surfaces. */
@NonNullByDefault
package org.capwright.modelling.shapes;

import org.eclipse.jdt.annotation.NonNullByDefault;
