/** Fits the lasso and the elastic net. */
package io.seidel.problems.lasso;
