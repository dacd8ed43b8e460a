package org.wellspring.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.reservoir.TransferLawFactory;

/** One plug-in. It gets a class loader of its own, which lives as long as its factories do. */
final class PluginJar {
  /** What a plug-in offers. */
  record Contents(List<ParticipantFactory> participants, List<TransferLawFactory> laws) {}

  private final Path jar;

  PluginJar(Path jar) {
    this.jar = jar;
  }

  Contents contents() {
    if (!Files.isRegularFile(jar)) {
      throw Files.isDirectory(jar)
          ? refusal("this is a directory, not a plug-in", "Pack it with 'jar cf', and name the jar")
          : refusal("there is no such plug-in", "Check the path");
    }
    try {
      new JarFile(jar.toFile()).close();
      return load(
          new URLClassLoader(new URL[] {jar.toUri().toURL()}, PluginJar.class.getClassLoader()));
    } catch (IOException e) {
      throw refusal("this cannot be read as a jar: " + e.getMessage(), "Build the plug-in again");
    }
  }

  private Contents load(ClassLoader loader) {
    Contents contents =
        new Contents(load(Service.PARTICIPANTS, loader), load(Service.LAWS, loader));
    if (contents.participants().isEmpty() && contents.laws().isEmpty()) {
      throw refusal(
          "this jar offers no participant factory and no transfer law",
          "Name the factory's class in its "
              + Service.PARTICIPANTS.file()
              + " or "
              + Service.LAWS.file());
    }
    return contents;
  }

  private <T> List<T> load(Service<T> service, ClassLoader loader) {
    try {
      List<T> factories =
          ServiceLoader.load(service.type(), loader).stream()
              .filter(provider -> loader.equals(provider.type().getClassLoader()))
              .map(ServiceLoader.Provider::get)
              .toList();
      factories.forEach(factory -> interview(service, factory));
      return factories;
    } catch (ServiceConfigurationError | LinkageError e) {
      throw explain(service, e);
    }
  }

  /** Asks what the readers will ask, so that a fault is put down to the jar. */
  private <T> void interview(Service<T> service, T factory) {
    String name = factory.getClass().getName();
    String word = service.word();
    boolean blank;
    List<String> keys;
    try {
      blank = service.name().apply(factory).isBlank();
      keys = service.parameters().apply(factory).stream().map(Parameter::name).toList();
    } catch (RuntimeException e) {
      throw refusal(
          name + " cannot give its " + word + " and parameters: " + e, "Correct the plug-in");
    }
    if (blank) {
      throw refusal(name + " has a blank " + word, "Return a word from " + word + "()");
    }
    if (new HashSet<>(keys).size() < keys.size()) {
      throw refusal(name + " declares a parameter twice: " + keys, "Give each its own name");
    }
  }

  private PluginException explain(Service<?> service, Error error) {
    Throwable root = error;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof UnsupportedClassVersionError) {
      int running = Runtime.version().feature();
      return refusal(
          "this plug-in was built for a newer Java than this one, which is " + running,
          "Compile it with 'javac --release " + running + "', or set JAVA_HOME to a newer JDK");
    }
    if (root instanceof ClassNotFoundException) {
      return refusal(
          "this plug-in needs the class " + root.getMessage() + ", which is missing",
          "Pack it into the jar, or name its jar under Class-Path in the manifest");
    }
    String detail = String.valueOf(error.getMessage());
    return refusal(
        "a factory cannot be loaded: "
            + detail.replace(service.type().getName() + ": ", "")
            + (error.getCause() == null ? "" : " (" + root + ")"),
        "Each line of "
            + service.file()
            + " must name a public factory with a constructor that is"
            + " public and takes nothing");
  }

  private PluginException refusal(String cause, String remedy) {
    return new PluginException(
        List.of(Problem.error(new Origin(jar.toString(), 0, ""), cause, remedy)));
  }
}
