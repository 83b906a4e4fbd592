/** The stopping test: what a point is worth on the user's own data. */
package io.seidel.internal.judge;
