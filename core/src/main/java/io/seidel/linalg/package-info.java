/** Matrices, dense kernels and the threads that they run on. */
package io.seidel.linalg;
