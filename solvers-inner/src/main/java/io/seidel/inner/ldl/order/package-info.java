/** Elimination orders that keep the factor of a sparse symmetric matrix sparse. */
package io.seidel.inner.ldl.order;
