/** The command line: every step as a command, with flags derived from its options. */
@NullMarked
package org.wearout.cli;

import org.jspecify.annotations.NullMarked;
