/** Orders in which a sweep visits its blocks. */
package io.seidel.inner.ordering;
