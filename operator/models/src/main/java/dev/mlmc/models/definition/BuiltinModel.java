package dev.mlmc.models.definition;

import dev.mlmc.sdk.Model;
import java.util.List;

/** A model that documents itself. */
public interface BuiltinModel extends Model {

    /** What it computes, in one line. */
    String summary();

    List<Parameter<?>> parameters();

    /** What a level of a manifest may set. */
    List<Parameter<?>> levelParameters();
}
