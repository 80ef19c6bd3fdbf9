/** What runs inside a real KNIME: the tests, and the making of workflows. */
@NullMarked
package org.wearout.knime.inside;

import org.jspecify.annotations.NullMarked;
