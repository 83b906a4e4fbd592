/** Reads the CPLEX LP format. */
package io.seidel.problems.lp;
