/** Standard output, standard error and Ctrl-C. */
package io.seidel.app.console;
