/** Corrections, which turn a predicted iterate into the next one. */
package io.seidel.outer.correction;
