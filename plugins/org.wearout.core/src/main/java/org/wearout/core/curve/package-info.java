/** Step estimates of survival without a model of life, and the test that compares groups. */
@NullMarked
package org.wearout.core.curve;

import org.jspecify.annotations.NullMarked;
