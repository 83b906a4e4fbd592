/** What the jobs share for running Seidel on executors. No part of the API. */
@NullMarked
package io.seidel.spark.internal;

import org.jspecify.annotations.NullMarked;
