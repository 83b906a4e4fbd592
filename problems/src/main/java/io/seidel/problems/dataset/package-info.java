/** Reads examples to learn from, in LIBSVM text or CSV. */
package io.seidel.problems.dataset;
