package dev.mlmc.api;

import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.status.RunStatus;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.client.CustomResource;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Plural;
import io.fabric8.kubernetes.model.annotation.ShortNames;
import io.fabric8.kubernetes.model.annotation.Version;

/** One multilevel Monte Carlo study. Its status is null until something has written one. */
@Group(MLMCRun.GROUP)
@Version(MLMCRun.VERSION)
@Plural("mlmcruns")
@ShortNames("mlmc")
public class MLMCRun extends CustomResource<RunSpec, RunStatus> implements Namespaced {
    public static final String GROUP = "mlmc.dev";
    public static final String VERSION = "v1alpha1";
    public static final String API_VERSION = GROUP + "/" + VERSION;
    public static final String KIND = "MLMCRun";

    private static final long serialVersionUID = 1L;
}
