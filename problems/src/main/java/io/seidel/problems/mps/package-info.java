/** Reads and writes MPS files and their quadratic extension, QPS. */
package io.seidel.problems.mps;
