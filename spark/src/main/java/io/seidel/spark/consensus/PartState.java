package io.seidel.spark.consensus;

import java.io.Serializable;
import java.util.List;

/**
 * All that a part must remember from round to round.
 *
 * @param point its last solution, with v in place of its own copy of the shared variables
 * @param proposals its latest values of s + α(x − v), oldest first
 * @param steps the α(x − v) that went with each
 */
record PartState(String name, Point point, List<double[]> proposals, List<double[]> steps) implements Serializable {}
