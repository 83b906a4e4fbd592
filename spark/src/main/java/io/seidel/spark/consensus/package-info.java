/** One problem in many parts that share some variables, solved by consensus ADMM. */
@NullMarked
package io.seidel.spark.consensus;

import org.jspecify.annotations.NullMarked;
