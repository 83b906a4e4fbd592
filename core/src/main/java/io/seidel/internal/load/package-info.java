/** Hands a file or a set of options to the right problem plugin. */
package io.seidel.internal.load;
