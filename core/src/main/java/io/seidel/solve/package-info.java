/** What goes into a solve besides the problem, and what comes out. */
package io.seidel.solve;
