/**
 * CSV files and workbooks as people and spreadsheets save them. What a file leaves open is refused
 * or warned of, never guessed silently.
 */
@NullMarked
package org.wearout.cli.csv;

import org.jspecify.annotations.NullMarked;
