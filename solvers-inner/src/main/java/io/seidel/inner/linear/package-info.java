/** Solvers of the saddle-point system: direct ones with refinement, and Krylov ones on its condensed form. */
package io.seidel.inner.linear;
