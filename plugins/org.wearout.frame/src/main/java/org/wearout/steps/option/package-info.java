/** Options, declared once for the dialog, the command line and the manual. */
@NullMarked
package org.wearout.steps.option;

import org.jspecify.annotations.NullMarked;
