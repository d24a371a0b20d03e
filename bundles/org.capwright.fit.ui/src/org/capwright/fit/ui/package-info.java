/** The wizard that fits a surface to a scan. */
// Parameters are left out, since the Platform methods that are overridden here declare nothing.
@NonNullByDefault({DefaultLocation.FIELD, DefaultLocation.RETURN_TYPE})
package org.capwright.fit.ui;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
