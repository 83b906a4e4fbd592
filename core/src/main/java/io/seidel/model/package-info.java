/** The problem: its matrices, vectors and convex terms, validated and immutable. */
package io.seidel.model;
