/** The two ways in which a call can fail: bad input, or a faulty plugin. Numerical trouble is a status instead. */
package io.seidel.error;
