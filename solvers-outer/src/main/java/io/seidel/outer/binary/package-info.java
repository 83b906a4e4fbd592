/** A heuristic for binary variables: block ADMM with each block minimised over {0, 1}. */
package io.seidel.outer.binary;
