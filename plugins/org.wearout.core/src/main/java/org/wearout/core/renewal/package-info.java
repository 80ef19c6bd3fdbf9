/** Which jobs a yearly budget should renew, and when. Internal: it may change in any release. */
@NullMarked
package org.wearout.core.renewal;

import org.jspecify.annotations.NullMarked;
