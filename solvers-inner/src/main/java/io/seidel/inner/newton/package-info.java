/** Semismooth Newton steps on the augmented Lagrangian. */
package io.seidel.inner.newton;
