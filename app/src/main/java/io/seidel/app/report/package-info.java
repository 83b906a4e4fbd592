/** Results as one self-contained HTML page. */
package io.seidel.app.report;
