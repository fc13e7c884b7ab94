import com.sun.source.util.JavacTask;
import java.util.*;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.*;
import javax.tools.ToolProvider;

/**
 * For each class named in its arguments, prints the public and protected members that it had in Java 8, less those that
 * come from a supertype which is named too. It asks the compiler's reflection, which, unlike the running JDK's, can be
 * set to a release. A class that was not in that API gets the one member `-`.
 */
public class JdkMembers {
  static Elements elements;
  static Types types;

  public static void main(String[] names) {
    JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
        .getTask(null, null, null, List.of("--release", "8"), null, null);
    elements = task.getElements();
    types = task.getTypes();
    Map<String, TypeElement> named = new HashMap<>();
    for (String name : names) {
      TypeElement type = elements.getTypeElement(name.replace('/', '.').replace('$', '.'));
      if (type != null && type.getModifiers().contains(Modifier.PUBLIC)) named.put(name, type);
    }
    for (String name : names) {
      TypeElement type = named.get(name);
      if (type == null) {
        System.out.println(name + " -:");
        continue;
      }
      Set<String> members = new TreeSet<>(membersOf(type));
      for (TypeElement ancestor : ancestorsOf(type)) {
        if (!named.containsKey(nameOf(ancestor))) continue;
        for (String member : membersOf(ancestor)) if (!member.startsWith("<init>")) members.remove(member);
      }
      System.out.println((name + " " + String.join(" ", members)).trim());
    }
  }

  static Set<TypeElement> ancestorsOf(TypeElement type) {
    Set<TypeElement> ancestors = new HashSet<>();
    for (TypeMirror supertype : types.directSupertypes(type.asType())) {
      TypeElement parent = (TypeElement) types.asElement(supertype);
      ancestors.add(parent);
      ancestors.addAll(ancestorsOf(parent));
    }
    return ancestors;
  }

  /** Each as `name:descriptor`. Compilers copy constants into the code that uses them, so those are left out. */
  static Set<String> membersOf(TypeElement type) {
    return elements.getAllMembers(type).stream()
        .filter(member -> !(member instanceof TypeElement))
        .filter(member -> !(member instanceof VariableElement field && field.getConstantValue() != null))
        .filter(member -> !Collections.disjoint(member.getModifiers(), Set.of(Modifier.PUBLIC, Modifier.PROTECTED)))
        .map(member -> member.getSimpleName() + ":" + descriptorOf(member.asType()))
        .collect(Collectors.toSet());
  }

  static String nameOf(TypeElement type) {
    return elements.getBinaryName(type).toString().replace('.', '/');
  }

  static String descriptorOf(TypeMirror generic) {
    TypeMirror type = types.erasure(generic);
    return switch (type.getKind()) {
      case EXECUTABLE -> ((ExecutableType) type).getParameterTypes().stream()
          .map(JdkMembers::descriptorOf)
          .collect(Collectors.joining("", "(", ")" + descriptorOf(((ExecutableType) type).getReturnType())));
      case ARRAY -> "[" + descriptorOf(((ArrayType) type).getComponentType());
      case DECLARED, ERROR -> "L" + nameOf((TypeElement) types.asElement(type)) + ";";
      case BOOLEAN -> "Z";
      case LONG -> "J";
      default -> type.getKind().name().substring(0, 1);
    };
  }
}
