/** Makes better control meshes of those that other programs wrote. */
@NonNullByDefault
package org.capwright.modelling.tidy;

import org.eclipse.jdt.annotation.NonNullByDefault;
