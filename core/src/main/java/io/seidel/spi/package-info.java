/** The kinds of plugin, and what the driver hands them. Built-in plugins use nothing else. */
package io.seidel.spi;
