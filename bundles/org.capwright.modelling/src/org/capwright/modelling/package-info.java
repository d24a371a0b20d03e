/** What the built-in operations read from a selection. The packages below hold the operations. */
@NonNullByDefault
package org.capwright.modelling;

import org.eclipse.jdt.annotation.NonNullByDefault;
