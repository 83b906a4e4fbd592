/** Reads labelled examples in LIBSVM text. */
package io.seidel.problems.libsvm;
