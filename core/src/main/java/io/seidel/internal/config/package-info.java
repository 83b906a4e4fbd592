/** Reads pipeline files, resolves them against the installed plugins, and writes them out again. */
package io.seidel.internal.config;
