/** Seidel as a library inside another program. */
module com.example.embedding {
    requires io.seidel;
}
