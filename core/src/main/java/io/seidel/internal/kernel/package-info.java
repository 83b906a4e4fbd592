/** Dense arithmetic: blocking and threading written once, over scalar or vector inner loops. */
package io.seidel.internal.kernel;
