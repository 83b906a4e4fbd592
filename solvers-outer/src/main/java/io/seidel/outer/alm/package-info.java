/** The multiplier loop behind ALM and every ADMM variant, and its rules for the penalty. */
package io.seidel.outer.alm;
