/** A proximal method of multipliers that takes one predictor-corrector interior-point step per subproblem. */
package io.seidel.outer.interior;
