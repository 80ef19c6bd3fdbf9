package org.wearout.core.recurrent;

/**
 * Stretches of service in coming years, counted from 0. Each runs from the start of one year to the
 * start of another.
 *
 * @param units the place of each, as a unit of a {@link Stock}
 * @param fresh whether they are of successors, installed when they start, or of the present units
 */
public record Spells(int[] units, int[] from, int[] to, boolean fresh) {}
