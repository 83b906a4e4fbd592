/** What the readers of models share: intervals, variables and their domains, and symmetric matrices. */
package io.seidel.problems.modelfile;
