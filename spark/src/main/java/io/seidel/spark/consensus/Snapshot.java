package io.seidel.spark.consensus;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.List;

/** One partition after a round. */
@DefaultSerializer(JavaSerializer.class)
record Snapshot(List<PartState> parts, Report report) implements Serializable {}
