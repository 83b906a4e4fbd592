/** Builds a problem from named variables, expressions and constraints, for those who do not think in matrices. */
package io.seidel.named;
