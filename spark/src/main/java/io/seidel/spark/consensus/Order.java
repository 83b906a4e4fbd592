package io.seidel.spark.consensus;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/**
 * What the driver sends in a round.
 *
 * @param shared v
 * @param penalty ρ
 * @param mix how a part forms its s from those that it has proposed
 * @param rescaling the old ρ over the new one. Multiplying s − v by it keeps the multipliers as they are.
 */
@DefaultSerializer(JavaSerializer.class)
record Order(double[] shared, double penalty, Mix mix, double rescaling) implements Serializable {}
