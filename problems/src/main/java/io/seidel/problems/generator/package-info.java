/** Problems made from options alone. */
package io.seidel.problems.generator;
