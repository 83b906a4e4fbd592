/** Checks a problem's convexity, and turns it into the scaled minimisation that plugins work on. */
package io.seidel.internal.prepare;
