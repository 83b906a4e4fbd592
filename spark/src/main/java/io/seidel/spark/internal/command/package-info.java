/** The program that {@code spark-submit} runs. No part of the Java API. */
@NullMarked
package io.seidel.spark.internal.command;

import org.jspecify.annotations.NullMarked;
