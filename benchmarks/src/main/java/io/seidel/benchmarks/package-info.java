/** Seidel beside its peers and against itself. Every figure is a ratio within one run, and every answer is checked. */
package io.seidel.benchmarks;
