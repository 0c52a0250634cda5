package org.tactus.conformance.catalog;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;

import hla.rti1516e.CallbackModel;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;
import org.tactus.conformance.fixture.Basis;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Scenario;

/**
 * One check under one callback model: the unit that is run and reported.
 *
 * @param method the check
 * @param model the callback model
 */
public record Case(Method method, CallbackModel model) {
  /** Every case of the suite, by group, class and name. */
  public static final List<Case> ALL = discover();

  private static List<Case> discover() {
    return ReflectionSupport.streamAllClassesInPackage(
            "org.tactus.conformance.suite", Scenario.class::isAssignableFrom, name -> true)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> method.isAnnotationPresent(Check.class))
        .flatMap(
            method ->
                Stream.of(method.getAnnotation(Check.class).models())
                    .map(model -> new Case(method, model)))
        .sorted(Comparator.comparing(Case::group).thenComparing(Case::id))
        .toList();
  }

  /** Its unique name, such as GrantChecks.aFlushIsGranted[evoked]. */
  public String id() {
    return method.getDeclaringClass().getSimpleName()
        + "."
        + method.getName()
        + "["
        + modelName()
        + "]";
  }

  /** "evoked" or "immediate". */
  public String modelName() {
    return model == HLA_EVOKED ? "evoked" : "immediate";
  }

  /** The check's name as a sentence. */
  public String sentence() {
    String words = method.getName().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    String sentence = Character.toUpperCase(words.charAt(0)) + words.substring(1);
    return Pattern.compile("\\b(rti|fdd|fom|mim|mom|galt|lits|api)\\b", Pattern.CASE_INSENSITIVE)
        .matcher(sentence)
        .replaceAll(word -> word.group().toUpperCase(Locale.ROOT));
  }

  /** The service group. */
  public Group group() {
    String name = method.getDeclaringClass().getPackageName();
    return Group.valueOf(name.substring(name.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT));
  }

  /** The numbered rules that it covers. */
  public List<String> rules() {
    return List.of(check().rules());
  }

  /** The clause that it cites. */
  public String clause() {
    return check().clause();
  }

  /** How firmly the standard demands what it expects. */
  public Basis basis() {
    return check().basis();
  }

  /** Whether a word names its group, a rule, a clause around its own, its class or itself. */
  public boolean isSelectedBy(String word) {
    return Stream.concat(
                rules().stream(),
                Stream.of(
                    group().name(),
                    String.valueOf(group().letter()),
                    method.getDeclaringClass().getSimpleName(),
                    method.getName(),
                    id()))
            .anyMatch(word::equalsIgnoreCase)
        || (clause() + ".").startsWith(word + ".");
  }

  private Check check() {
    return method.getAnnotation(Check.class);
  }
}
