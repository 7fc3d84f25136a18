package dev.mlmc.adapters;

import dev.mlmc.adapters.input.Inputs;
import dev.mlmc.adapters.jar.Jars;
import dev.mlmc.api.spec.Level;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.spec.model.BuiltinModel;
import dev.mlmc.api.spec.model.JavaModel;
import dev.mlmc.api.spec.model.ModelSpec;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.models.BuiltinModels;
import dev.mlmc.sdk.Description;
import dev.mlmc.sdk.Model;
import dev.mlmc.sdk.ParameterException;
import dev.mlmc.sdk.Parameters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds a run's model. A {@link BadInputException} from here names the field, and the caller adds the file. */
public final class Models {
    private Models() {}

    /** A run's output names and levels. No code of the user's is loaded or started, and no file is read. */
    public static Description shape(RunSpec spec) {
        ModelSpec model = spec.model();
        BuiltinModel builtin = model == null ? null : model.builtin();
        if (builtin == null) {
            return new Description(spec.outputNames(), levels(spec, List.of(Parameters.NONE)));
        }
        return shape(spec, describe(find(builtin), new Parameters(builtin.parameters().asMap()), "builtin"));
    }

    /** The model itself. Relative paths in the spec start at {@code folder}, the manifest's. */
    public static LoadedModel load(RunSpec spec, Path folder) {
        ModelSpec model = spec.requireModel();
        BuiltinModel builtin = model.builtin();
        if (builtin != null) {
            Model found = find(builtin);
            Parameters parameters = new Parameters(builtin.parameters().asMap());
            Description own = describe(found, parameters, "builtin");
            return loaded(spec, found, parameters, own, shape(spec, own));
        }
        JavaModel java = model.java();
        if (java != null) {
            Model found = Jars.load(java, folder);
            Parameters parameters = new Parameters(java.parameters().asMap());
            Description own = describe(found, parameters, "java");
            // The coordinator cannot ask the jar, so the manifest has to say it all.
            if (spec.levels().isEmpty() && !own.levels().isEmpty()) {
                throw new BadInputException("spec.levels: must list the levels of a Java model; an entry {} stands for the model's own");
            }
            if (spec.outputs().isEmpty() && own.outputs().size() > 1) {
                throw new BadInputException("spec.outputs: must list the wanted outputs of a Java model, among " + String.join(", ", own.outputs()));
            }
            return loaded(spec, found, parameters, own, new Description(spec.outputNames(), shape(spec, own).levels()));
        }
        throw new BadInputException("spec.model: this kind of model is not available");
    }

    private static LoadedModel loaded(RunSpec spec, Model model, Parameters parameters, Description own, Description shape) {
        return new LoadedModel(ChosenOutputs.of(model, own.outputs(), shape.outputs()), parameters, shape, Inputs.of(spec.inputs()));
    }

    private static Description shape(RunSpec spec, Description own) {
        List<String> outputs = spec.outputs().isEmpty() && !own.outputs().isEmpty() ? own.outputs() : spec.outputNames();
        ChosenOutputs.positions(own.outputs(), outputs);
        return new Description(outputs, levels(spec, own.levels().isEmpty() ? List.of(Parameters.NONE) : own.levels()));
    }

    /** A level that gives only a prior keeps the model's own parameters. */
    private static List<Parameters> levels(RunSpec spec, List<Parameters> own) {
        List<Parameters> levels = new ArrayList<>();
        for (Level level : spec.levels()) {
            Map<String, Object> given = level.parameters().asMap();
            levels.add(given.isEmpty() && levels.size() < own.size() ? own.get(levels.size()) : new Parameters(given));
        }
        return levels.isEmpty() ? own : levels;
    }

    private static Model find(BuiltinModel builtin) {
        return BuiltinModels.find(builtin.name())
                .orElseThrow(() -> new BadInputException("spec.model.builtin.name: \"" + builtin.name() + "\" is not one of " + String.join(", ", BuiltinModels.names())));
    }

    private static Description describe(Model model, Parameters parameters, String kind) {
        try {
            return model.describe(parameters);
        } catch (ParameterException e) {
            throw new BadInputException("spec.model." + kind + ".parameters." + e.getMessage(), e);
        }
    }
}
