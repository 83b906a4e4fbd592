/**
 * The kinds of plugin, and what the driver hands them. Built-in plugins use nothing else.
 *
 * <p>Later versions add only methods that have a default, so a plugin keeps working. A part that wraps another should
 * pass the methods with a default on too.
 */
package io.seidel.spi;
