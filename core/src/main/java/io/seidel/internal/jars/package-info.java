/** Opens the jars of a plugin folder, each plugin in a class loader of its own. */
package io.seidel.internal.jars;
