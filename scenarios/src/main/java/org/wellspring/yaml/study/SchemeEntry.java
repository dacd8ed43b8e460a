package org.wellspring.yaml.study;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.wellspring.participant.Parameter;
import org.wellspring.physics.tracer.TracerFactory;
import org.wellspring.yaml.schema.Checker;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.ParameterKeys;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.transport.TransportBlock;
import org.wellspring.yaml.tree.Node;

/** An item of {@code schemes}: a block for the transport or a tracer, or a scheme's name alone. */
record SchemeEntry(Type names, Type ofTransport, Type ofTracer) implements Type {
  static final String SCHEME = "scheme";
  static final String LABEL = "label";

  private static final Key LABEL_KEY =
      Key.optional(LABEL, Types.text(), "Its name in the results; else the scheme's");

  static SchemeEntry type() {
    Stream<String> names = Stream.concat(TransportBlock.names().stream(), tracerSchemes().stream());
    Stream<Key> ofTracer =
        tracerOptions().stream()
            .map(ParameterKeys::key)
            .map(
                key ->
                    new Key(
                        key.name(),
                        key.type(),
                        key.description(),
                        key.name().equals(SCHEME),
                        null));
    return new SchemeEntry(
        Types.choice(names.distinct().toArray(String[]::new)),
        labelled(TransportBlock.type().keys().stream()),
        labelled(ofTracer));
  }

  private static Type labelled(Stream<Key> keys) {
    return Types.block(Stream.concat(keys, Stream.of(LABEL_KEY)).toList());
  }

  /** The keys of a tracer that say how it is moved. */
  static List<Parameter> tracerOptions() {
    return new TracerFactory()
        .parameters().stream()
            .filter(
                key ->
                    key.name().equals(SCHEME) || !TracerFactory.schemesWith(key.name()).isEmpty())
            .toList();
  }

  static List<String> tracerSchemes() {
    return tracerOptions().stream()
        .filter(option -> option.name().equals(SCHEME))
        .flatMap(option -> option.choices().stream())
        .toList();
  }

  @Override
  public Value check(Node node, Checker checker) {
    Node name = node instanceof Node.Mapping block ? block.entries().get(SCHEME) : node;
    if (name == null) {
      return ofTransport.check(node, checker);
    }
    Value scheme = names.check(name, checker);
    if (!scheme.isSound()) {
      return scheme;
    }
    Type type = tracerSchemes().contains(scheme.text()) ? ofTracer : ofTransport;
    if (TransportBlock.names().contains(scheme.text())) {
      type = Types.either(ofTransport, type);
    }
    return type.check(
        node instanceof Node.Scalar ? new Node.Mapping(node.origin(), Map.of(SCHEME, node)) : node,
        checker);
  }

  @Override
  public int affinity(Node node) {
    return Types.either(names, ofTransport, ofTracer).affinity(node);
  }

  @Override
  public String describe() {
    return "a scheme's name, or a block of it with options";
  }

  @Override
  public Map<String, Object> schema() {
    return Types.either(names, ofTransport, ofTracer).schema();
  }

  /** The manual lists the options where they belong, under the transport and the tracer. */
  @Override
  public void visitKeys(String path, BiConsumer<String, Key> visitor) {
    Key scheme =
        Key.required(
            SCHEME,
            names,
            "The scheme, beside any options that it has under transport or in a tracer");
    Types.block(scheme, LABEL_KEY).visitKeys(path, visitor);
  }
}
