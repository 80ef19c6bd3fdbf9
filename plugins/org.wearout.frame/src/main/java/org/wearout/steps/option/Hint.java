package org.wearout.steps.option;

import java.util.List;

/**
 * How a dialog helps with an option. A hint changes neither what is stored nor what is accepted,
 * and the command line ignores it.
 */
public sealed interface Hint {
  /** A new node proposes a value. */
  record Guessed(Guess guess) implements Hint {}

  /** The text is a date, a year or "today", and is checked as it is typed. */
  record Date() implements Hint {}

  /** The text is a value of the column that another option names. */
  record Level(Option<String> column) implements Hint {}

  /** The text is a list of column=level, for the columns that another option names. */
  record Levels(Option<List<String>> columns) implements Hint {}

  /** The column is the outcome or part of it, so it is not offered as a covariate. */
  record Outcome() implements Hint {}

  /** The columns are to explain the outcome, so none of its columns is offered. */
  record Explanatory() implements Hint {}
}
