/** What the generated dialogs call: their lists, their guesses, and how fields are saved. */
@NullMarked
package org.wearout.knime.dialog;

import org.jspecify.annotations.NullMarked;
