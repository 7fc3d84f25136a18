package dev.mlmc.api.validation;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks a spec. Bounds come from the annotations that the CRD is generated from, so the command line and the API
 * server cannot disagree about them; the remaining rules come from each {@link Checked} part.
 */
public final class Validation {
    private final List<Violation> found = new ArrayList<>();

    private Validation() {}

    /** Every broken rule of a run's or a campaign's spec; empty when it is valid. */
    public static List<Violation> of(Record spec) {
        return of("spec", spec);
    }

    /** The same for a record that stands at {@code path}. */
    public static List<Violation> of(String path, Record part) {
        Validation validation = new Validation();
        validation.visit(path, part);
        return List.copyOf(validation.found);
    }

    private void visit(String path, Object value) {
        if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                visit(path + "[" + i + "]", list.get(i));
            }
        } else if (value instanceof Record) {
            int before = found.size();
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                visitField(path + "." + component.getName(), component.getAccessor(), value);
            }
            if (found.size() == before && value instanceof Checked checked) {
                checked.check(new Violations(path, found));
            }
        }
    }

    private void visitField(String path, Method accessor, Object owner) {
        Object value;
        try {
            value = accessor.invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + path, e);
        }
        String broken = Bounds.broken(accessor, value);
        if (broken != null) {
            found.add(new Violation(path, broken));
        } else if (value != null) {
            visit(path, value);
        }
    }
}
