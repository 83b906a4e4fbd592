/** Trains support vector machines. */
package io.seidel.problems.svm;
