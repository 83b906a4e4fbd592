/** The default method, which chooses among the others. */
package io.seidel.outer.auto;
