package org.dipflow.dist;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dipflow.flows.Flow;
import org.dipflow.io.segy.SegyPlugin;
import org.dipflow.plugin.fk.FkPlugin;
import org.dipflow.spi.Plugin;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Promises} of public classes: what a caller or an implementer compiles and links to.
 */
final class ApiPromises {
  private static final List<Class<?>> ONE_OF_EACH_JAR =
      List.of(Plugin.class, Flow.class, FkPlugin.class, SegyPlugin.class);

  private ApiPromises() {}

  /** Those of the library's jars, outside the packages named {@code internal}. */
  static Promises current() throws IOException {
    List<Class<?>> classes = new ArrayList<>();
    for (Path home : ONE_OF_EACH_JAR.stream().map(ApiPromises::home).distinct().toList()) {
      try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
        classes.addAll(load(jar == null ? home : jar.getPath("/"), Plugin.class.getClassLoader()));
      }
    }
    classes.removeIf(type -> type.getName().matches(".*\\.internal\\..*|org\\.dipflow\\.app\\..*"));
    return of(classes);
  }

  /** The jar or folder that a class came from. */
  static Path home(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  /** The classes under a folder, not initialised. */
  static List<Class<?>> load(Path root, ClassLoader loader) throws IOException {
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        String name = root.relativize(file).toString().replaceAll("\\.class$", "");
        classes.add(Class.forName(name.replaceAll("[/\\\\]", "."), false, loader));
      }
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
    return classes;
  }

  static Promises of(Collection<Class<?>> classes) {
    var promises = new Promises();
    for (Class<?> type : classes.stream().filter(ApiPromises::isVisible).toList()) {
      Set<String> traits = new TreeSet<>();
      for (Member member : members(type)) {
        String subject = name(type) + " " + signature(member);
        describe(member, promises.about(subject));
        if (Modifier.isAbstract(member.getModifiers()) && !type.isSealed()) {
          traits.add("!implement " + signature(member));
        }
      }
      describe(type, traits);
      promises.about(name(type)).addAll(traits);
    }
    return promises;
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** Inherited members count as a class's own, so that they may move up. */
  private static List<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(),
            type.getDeclaredMethods(),
            type.getMethods(),
            type.getDeclaredFields(),
            type.getFields())
        .flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !member.getDeclaringClass().getName().startsWith("java."))
        .filter(member -> !member.getName().matches("equals|hashCode|toString"))
        .toList();
  }

  private static void describe(Class<?> type, Set<String> traits) {
    traits.add((type.isInterface() ? "interface" : "class") + variables(type));
    addSupertypes(type, traits);
    addIf(type.isSealed(), "!sealed", traits);
    addIf(Modifier.isFinal(type.getModifiers()), "!final", traits);
    addIf(Modifier.isAbstract(type.getModifiers()) && !type.isInterface(), "!abstract", traits);
  }

  private static void addSupertypes(Class<?> type, Set<String> traits) {
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(
            parent -> {
              addIf(isVisible(parent), "is " + name(parent), traits);
              // What the JDK's own classes extend differs from one JDK to the next.
              if (!parent.getName().startsWith("java.")) {
                addSupertypes(parent, traits);
              }
            });
  }

  private static void describe(Member member, Set<String> traits) {
    int modifiers = member.getModifiers();
    addIf(Modifier.isProtected(modifiers), "!protected", traits);
    addIf(Modifier.isFinal(modifiers), "!final", traits);
    if (member instanceof Field field) {
      traits.add((Modifier.isStatic(modifiers) ? "static " : "") + name(field.getGenericType()));
    }
    if (member instanceof Method method) {
      traits.add(
          (Modifier.isStatic(modifiers) ? "static, " : "")
              + "returns "
              + name(method.getGenericReturnType()));
      addIf(method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class), "!null", traits);
    }
    if (member instanceof Executable call) {
      addIf(call.isVarArgs(), "varargs", traits);
      // Callers catch exactly these, so one more breaks them and so does one fewer.
      for (Class<?> thrown : call.getExceptionTypes()) {
        if (!RuntimeException.class.isAssignableFrom(thrown)) {
          traits.addAll(List.of("throws " + name(thrown), "!catch " + name(thrown)));
        }
      }
      var parameters = call.getAnnotatedParameterTypes();
      for (int i = 0; i < parameters.length; i++) {
        addIf(parameters[i].isAnnotationPresent(Nullable.class), "takes null " + (i + 1), traits);
      }
    }
  }

  private static void addIf(boolean holds, String trait, Set<String> traits) {
    if (holds) {
      traits.add(trait);
    }
  }

  private static String signature(Member member) {
    if (!(member instanceof Executable call)) {
      return member.getName();
    }
    return (call instanceof Constructor<?> ? "new" : call.getName())
        + variables(call)
        + Stream.of(call.getGenericParameterTypes())
            .map(ApiPromises::name)
            .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String variables(GenericDeclaration owner) {
    return Stream.of(owner.getTypeParameters())
        .map(variable -> "<" + variable + " extends " + name(variable.getBounds()[0]) + ">")
        .collect(Collectors.joining())
        .replace(" extends Object", "");
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("org\\.dipflow\\.|java\\.(lang|util)\\.", "");
  }
}
