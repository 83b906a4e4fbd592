/** Block successive over-relaxation on the augmented Lagrangian, with each block minimised exactly. */
package io.seidel.inner.sweep;
