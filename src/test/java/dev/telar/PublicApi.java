package dev.telar;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what programs may rely on, one fact to a line. At a release, {@link #main} writes the list to a file. */
public final class PublicApi {

    private static final String DUTY = ": must implement ";
    private static final Pattern API =
            Pattern.compile("dev\\.telar\\.(Telar|benchmark\\.MoveCheck|(\\w+\\.)?model\\.\\w+"
                    + "|\\w+\\.solver\\.(?!\\w+(Model|Front)$)\\w+)(\\$.*)?");

    private PublicApi() {}

    public static void main(String[] args) throws IOException {
        Files.write(Path.of(args[0]), signatures());
    }

    /** Released facts that no longer hold, and methods that a user's subclass of a released type would now lack. */
    static List<String> breaks(Collection<String> released, Set<String> now) {
        Set<String> types = released.stream().map(PublicApi::owner).collect(Collectors.toSet());
        Set<String> known = Set.copyOf(released);
        return Stream.concat(
                        released.stream()
                                .filter(line -> !line.contains(DUTY) && !now.contains(line))
                                .map(line -> "gone: " + line),
                        now.stream()
                                .filter(line -> line.contains(DUTY) && types.contains(owner(line)))
                                .filter(line -> !known.contains(line))
                                .map(line -> "new duty: " + line))
                .toList();
    }

    static Set<String> signatures() {
        Set<String> lines = new TreeSet<>();
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("dev.telar").stream()
                        .filter(type -> API.matcher(type.getName()).matches())
                        .map(JavaClass::reflect)
                        .filter(PublicApi::isVisible)
                        .forEach(type -> facts(type).forEach(fact -> lines.add(brief(type.getName() + ": " + fact))));
        return lines;
    }

    private static List<String> facts(Class<?> type) {
        boolean open = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors()).anyMatch(each -> isVisible(each, true)));
        List<String> facts = new ArrayList<>(List.of(type.isInterface() ? "is an interface" : "is a class"));
        if (open) {
            facts.add("can be extended");
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor, open)) {
                boolean instantiable = !Modifier.isAbstract(type.getModifiers());
                facts.add(access(constructor) + (instantiable ? "new" : "super") + parameters(constructor));
            }
        }
        Set<String> overridden = new HashSet<>();
        for (Class<?> owner : ancestry(type)) {
            if (owner != type && isVisible(owner) && !owner.getName().startsWith("dev.telar.solver.")) {
                facts.add("is a " + owner.getName());
            }
            if (owner.getName().startsWith("dev.telar")) {
                addMembers(owner, open, overridden, facts);
            }
        }
        return facts;
    }

    private static void addMembers(Class<?> owner, boolean open, Set<String> overridden, List<String> facts) {
        for (Field field : owner.getDeclaredFields()) {
            if (isVisible(field, open)) {
                facts.add(access(field) + field.getGenericType().getTypeName() + " " + field.getName());
            }
        }
        Method[] methods = owner.getDeclaredMethods();
        for (Method method : methods) {
            if (isVisible(method, open) && !overridden.contains(erased(method))) {
                String signature =
                        method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method);
                facts.add(access(method) + signature);
                if (open && Modifier.isAbstract(method.getModifiers())) {
                    facts.add(DUTY.substring(2) + signature);
                }
            }
        }
        // A bridge to a package-private parent's method only makes that method reachable, and overrides nothing.
        Arrays.stream(methods)
                .filter(method -> !method.isBridge()
                        || Arrays.stream(methods)
                                .anyMatch(other ->
                                        !other.isBridge() && other.getName().equals(method.getName())))
                .forEach(method -> overridden.add(erased(method)));
    }

    /** The type, its parents, and then their interfaces. */
    private static List<Class<?>> ancestry(Class<?> type) {
        List<Class<?>> all = new ArrayList<>();
        for (Class<?> each = type; each != null && each != Object.class; each = each.getSuperclass()) {
            all.add(each);
        }
        for (int i = 0; i < all.size(); i++) {
            Arrays.stream(all.get(i).getInterfaces())
                    .filter(each -> !all.contains(each))
                    .forEach(all::add);
        }
        return all;
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member, boolean toSubclasses) {
        return !member.isSynthetic()
                && (Modifier.isPublic(member.getModifiers())
                        || (toSubclasses && Modifier.isProtected(member.getModifiers())));
    }

    private static String access(Member member) {
        return Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
                + " ";
    }

    private static String parameters(Executable member) {
        String thrown = names(member.getGenericExceptionTypes());
        return "(" + names(member.getGenericParameterTypes()) + (member.isVarArgs() ? "..." : "") + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static String erased(Method method) {
        return method.getName() + Arrays.toString(method.getParameterTypes());
    }

    private static String brief(String line) {
        return line.replaceAll("\\b(dev\\.telar|java\\.(lang|util|math|time)(\\.function)?)\\.", "");
    }

    private static String owner(String line) {
        return line.substring(0, line.indexOf(':'));
    }
}
