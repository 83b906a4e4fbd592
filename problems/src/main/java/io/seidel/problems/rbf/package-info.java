/** Computes and caches columns of the Gaussian kernel. */
package io.seidel.problems.rbf;
