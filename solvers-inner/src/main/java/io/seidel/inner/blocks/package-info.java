/** Ways to split the variables into blocks. */
package io.seidel.inner.blocks;
