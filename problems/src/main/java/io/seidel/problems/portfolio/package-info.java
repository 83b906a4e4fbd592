/** Mean-variance portfolios from a table of prices or returns. */
package io.seidel.problems.portfolio;
