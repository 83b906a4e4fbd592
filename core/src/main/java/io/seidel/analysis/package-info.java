/** The answer to "will this pipeline converge here, and how fast?". */
package io.seidel.analysis;
