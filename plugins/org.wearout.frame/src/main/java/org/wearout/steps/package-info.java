/** What a step is, and how a front end (KNIME or the command line) plans and runs one. */
@NullMarked
package org.wearout.steps;

import org.jspecify.annotations.NullMarked;
