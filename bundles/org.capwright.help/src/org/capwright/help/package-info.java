/** The manual: the project's own pages, drawn by SWT, since not every desktop has a web view. */
// Parameters are left out, since the Platform methods that are overridden here declare nothing.
@NonNullByDefault({DefaultLocation.FIELD, DefaultLocation.RETURN_TYPE})
package org.capwright.help;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
