/** Likelihood-ratio limits for any smooth function of a fit's parameters. Internal. */
@NullMarked
package org.wearout.core.profile;

import org.jspecify.annotations.NullMarked;
