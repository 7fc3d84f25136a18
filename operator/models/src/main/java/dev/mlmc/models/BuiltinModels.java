package dev.mlmc.models;

import dev.mlmc.models.definition.BuiltinModel;
import dev.mlmc.models.gbm.Gbm;
import dev.mlmc.models.synthetic.Synthetic;
import dev.mlmc.sdk.Model;
import java.util.List;
import java.util.Optional;

/** Finds built-in models by name. Only the classes of the model asked for are loaded. */
public final class BuiltinModels {
    private BuiltinModels() {}

    public static List<String> names() {
        return List.of("gbm", "synthetic");
    }

    public static Optional<Model> find(String name) {
        return documented(name).map(model -> model);
    }

    /** As {@link #find}, with what the model says of itself. */
    public static Optional<BuiltinModel> documented(String name) {
        return switch (name) {
            case "gbm" -> Optional.of(new Gbm());
            case "synthetic" -> Optional.of(new Synthetic());
            default -> Optional.empty();
        };
    }
}
