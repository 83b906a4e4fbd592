/** Results as JSON, and as text for a person. */
package io.seidel.app.output;
