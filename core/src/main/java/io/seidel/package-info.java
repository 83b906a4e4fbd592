/** The entry points: make a {@link io.seidel.Seidel}, and solve problems with it. */
package io.seidel;
