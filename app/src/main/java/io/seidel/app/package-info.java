/** The start of the command-line process. */
package io.seidel.app;
