/** The one loop around every method: limits, listeners, divergence, and the final check. */
package io.seidel.internal.driver;
