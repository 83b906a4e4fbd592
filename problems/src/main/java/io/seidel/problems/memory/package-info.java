/** Refuses a problem that cannot fit in the heap, before the memory is taken. */
package io.seidel.problems.memory;
