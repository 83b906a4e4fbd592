/** Sparse LDLᵀ factorisation of quasi-definite matrices, without pivoting. */
package io.seidel.inner.ldl;
