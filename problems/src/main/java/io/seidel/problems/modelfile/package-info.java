/** What the readers of models share: intervals, variables and their domains, and the entries of matrices. */
package io.seidel.problems.modelfile;
