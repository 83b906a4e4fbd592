/** Puts a problem together from Matrix Market files. */
package io.seidel.problems.matrixmarket;
