/** Finds a pipeline's iteration matrices by running its plugins, and judges their spectrum. */
package io.seidel.internal.analysis;
