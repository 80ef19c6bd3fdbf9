/** The model file, and what is known of a model before it is fitted. */
@NullMarked
package org.wearout.steps.model;

import org.jspecify.annotations.NullMarked;
