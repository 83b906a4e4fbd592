/** Many independent problems, solved row by row. */
@NullMarked
package io.seidel.spark.batch;

import org.jspecify.annotations.NullMarked;
