/** The test problems of the papers on multi-block ADMM. */
package io.seidel.problems.papers;
