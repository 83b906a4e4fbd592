/** The baseline that the splitting methods are compared with. */
package io.seidel.outer.gradient;
