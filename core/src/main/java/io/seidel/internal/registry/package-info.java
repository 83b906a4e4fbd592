/** Finds plugins and named methods, and holds them by kind and name. */
package io.seidel.internal.registry;
