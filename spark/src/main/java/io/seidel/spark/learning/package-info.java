/** Linear models fitted to examples that stay on the executors. */
@NullMarked
package io.seidel.spark.learning;

import org.jspecify.annotations.NullMarked;
