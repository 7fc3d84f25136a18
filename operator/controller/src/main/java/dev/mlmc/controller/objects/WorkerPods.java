package dev.mlmc.controller.objects;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.spec.PoolSpec;
import dev.mlmc.api.spec.model.ModelSpec;
import dev.mlmc.api.spec.model.UmbridgeServer;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.controller.settings.Settings;
import dev.mlmc.core.relay.FanOut;
import dev.mlmc.kubernetes.names.Labels;
import dev.mlmc.kubernetes.names.ObjectNames;
import dev.mlmc.kubernetes.source.SourceUpload;
import dev.mlmc.kubernetes.status.RunPhases;
import dev.mlmc.pod.gang.HostFile;
import dev.mlmc.pod.install.Installation;
import dev.mlmc.pod.install.Installer;
import dev.mlmc.pod.source.SourceDownload;
import dev.mlmc.runtime.fleet.WorkerShape;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodBuilder;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pods of one worker: one pod, or a gang if the worker is wider than the pool's {@code slotsPerPod}. */
public final class WorkerPods {
    public static final String CONTAINER = ObjectNames.WORKER_CONTAINER;

    /** Less than this is lost when a worker of quicker samples is moved, which is not worth keeping a node for. */
    private static final double LONG_SAMPLE_SECONDS = 60;

    private final Settings settings;
    private final ObjectNames names;
    private final PodParts parts;
    private final ModelSpec model;
    private final List<ModelSpec> models;
    private final PoolSpec pool;
    private final RunStatus status;
    private final Optional<SourceFiles> source;
    private final Optional<GitCheckout> git;
    private final String revision;
    private final WorkerShape shape;
    private final String name;
    private final int place;

    public WorkerPods(Settings settings, MLMCRun run, WorkerShape shape, String name) {
        this(settings, run, shape, name, FanOut.COORDINATOR);
    }

    /** The same for a worker that reports to the relay of that number. */
    public WorkerPods(Settings settings, MLMCRun run, WorkerShape shape, String name, int place) {
        this.place = place;
        this.settings = settings;
        this.names = new ObjectNames(run);
        this.parts = new PodParts(settings, names);
        this.model = run.getSpec().requireModel();
        this.models = run.getSpec().models();
        this.pool = run.getSpec().pool(shape.pool()).orElseThrow();
        this.shape = shape;
        this.status = RunPhases.of(run);
        this.source = SourceUpload.of(run).map(upload -> new SourceFiles(parts, upload));
        this.git = Optional.ofNullable(run.getSpec().git()).map(commit -> new GitCheckout(parts, commit));
        this.revision = PodRevision.of(settings, run.getSpec(), pool).toString();
        this.name = name;
    }

    public List<Pod> build() {
        Gang gang = new Gang(parts, name, shape.slots(), Objects.requireNonNullElse(pool.slotsPerPod(), shape.slots()));
        List<Pod> pods = IntStream.range(0, gang.size())
                .mapToObj(member -> pod(gang, member))
                .toList();
        return Kueue.enqueue(pods, pool.queue());
    }

    private Pod pod(Gang gang, int member) {
        UmbridgeServer server =
                model.umbridge() == null ? null : model.umbridge().server();
        boolean sidecar = server != null && server.image() != null;
        String image = pool.image() == null ? model.image() : pool.image();
        boolean installed = (image != null && !sidecar) || gang.size() > 1;
        ResourceRequirements resources =
                Resources.ofSlots(pool, gang.slots(member), settings.workers().limitCpu());

        PodBuilder pod = new PodBuilder().withMetadata(metadata(gang, member));
        PodSpecBuilder spec = placement();
        if (installed || !pool.writableFolders().isEmpty()) {
            spec.addToVolumes(PodParts.emptyDir(PodParts.INSTALLATION))
                    .addToInitContainers(
                            helper("install", Installer.class, resources).build());
        }
        source.ifPresent(files -> files.download(spec, helper("source", SourceDownload.class, resources)));
        git.ifPresent(checkout -> checkout.add(spec, resources));
        ContainerBuilder worker = sidecar
                ? parts.container(CONTAINER)
                : new SimulatorContainer(parts, pool, image, resources).prepare(CONTAINER, pod, spec);
        worker.withCommand(java(installed));
        showFiles(worker);
        if (installed) {
            worker.addToVolumeMounts(PodParts.mount(PodParts.INSTALLATION, Installation.ROOT));
        }
        if (member == 0) {
            // Samples that ran side by side would overwrite each other's files in a writable folder.
            work(worker, sidecar || gang.size() > 1 || !pool.writableFolders().isEmpty());
        }
        if (gang.size() > 1) {
            gang.join(member, spec, worker, helper("gang", HostFile.class, resources));
        }
        if (server != null && sidecar) {
            String serverImage = pool.image() == null ? server.image() : pool.image();
            ContainerBuilder container =
                    new SimulatorContainer(parts, pool, serverImage, resources).prepare("server", pod, spec);
            showFiles(container);
            String folder = git.map(GitCheckout::folder)
                    .or(() -> source.map(files -> SourceFiles.FOLDER))
                    .flatMap(home -> Optional.ofNullable(model.folder()).map(Path.of(home)::resolve))
                    .map(path -> path.normalize().toString())
                    .orElse(null);
            new ServerSidecar(server, model.files(), folder, settings.workers().limitCpu())
                    .add(pod, spec, worker, container);
        }
        return pod.withSpec(spec.withContainers(worker.build()).build()).build();
    }

    /** A run from Git may still have packages that were uploaded. */
    private void showFiles(ContainerBuilder container) {
        source.ifPresent(files -> files.show(container));
        git.ifPresent(checkout -> checkout.show(container));
    }

    private ObjectMeta metadata(Gang gang, int member) {
        ObjectMeta metadata = names.owned(names.base() + "-" + gang.hostname(member), Labels.WORKER_COMPONENT);
        Map<String, String> labels = metadata.getLabels();
        labels.putAll(Map.of(
                Labels.POOL, shape.pool(),
                Labels.LEVEL, String.valueOf(shape.level()),
                Labels.SLOTS, String.valueOf(shape.slots()),
                Labels.WORKER, name,
                Labels.PODS, String.valueOf(gang.size())));
        pool.labels().forEach(labels::putIfAbsent);
        labels.compute(Labels.REPORTS_TO, (label, given) -> place == FanOut.COORDINATOR ? null : String.valueOf(place));
        metadata.setAnnotations(new TreeMap<>(hasQuickSamples() ? Map.of() : PodParts.DO_NOT_MOVE));
        metadata.getAnnotations().putAll(pool.annotations());
        metadata.getAnnotations().put(Labels.REVISION, revision);
        return metadata;
    }

    private PodSpecBuilder placement() {
        return parts.pod(pool.tolerations(), fsGroup())
                .editSecurityContext()
                .withSupplementalGroups(pool.supplementalGroups())
                .endSecurityContext()
                .withRestartPolicy("Never")
                .withTerminationGracePeriodSeconds(graceSeconds())
                // The pod's first process then reaps what simulators leave behind.
                .withShareProcessNamespace(true)
                .withServiceAccountName(pool.serviceAccountName())
                .withAutomountServiceAccountToken(pool.serviceAccountName() != null)
                .withNodeSelector(pool.nodeSelector())
                .withAffinity(pool.affinity())
                .withPriorityClassName(pool.priorityClassName())
                .withRuntimeClassName(pool.runtimeClassName())
                .addAllToImagePullSecrets(pool.imagePullSecrets())
                .addAllToVolumes(pool.volumes());
    }

    /** A simulator that is warned needs its time to write a restart file, and the worker then a little to leave. */
    private @Nullable Long graceSeconds() {
        return models.stream()
                .map(ModelSpec::restart)
                .filter(Objects::nonNull)
                .map(restart -> restart.graceTime().toSeconds() + 15)
                .max(Long::compare)
                .orElse(null);
    }

    /** The chart's group may have a pod's own volumes, so that it can read a Secret or write a fresh claim, but no shared one. */
    private @Nullable Long fsGroup() {
        if (pool.fsGroup() != null) {
            return pool.fsGroup();
        }
        boolean own = pool.volumes().stream()
                .allMatch(volume -> Stream.of(
                                volume.getConfigMap(),
                                volume.getSecret(),
                                volume.getProjected(),
                                volume.getDownwardAPI(),
                                volume.getEmptyDir(),
                                volume.getEphemeral(),
                                volume.getImage())
                        .anyMatch(Objects::nonNull));
        return own ? settings.runAsUser() : null;
    }

    private boolean hasQuickSamples() {
        return status.levels().stream()
                .filter(level -> level.level() == shape.level())
                .flatMap(level -> level.pools().stream())
                .anyMatch(used -> used.name().equals(pool.name())
                        && used.samples() > 0
                        && used.slotSecondsPerSample() != null
                        && used.slotSecondsPerSample() / shape.slots() < LONG_SAMPLE_SECONDS);
    }

    /** An init container. It asks for the pod's own resources, which costs nothing more and satisfies a quota. */
    private ContainerBuilder helper(String container, Class<?> main, ResourceRequirements resources) {
        return parts.container(container)
                .withCommand(Installation.javaInOurImage("-XX:TieredStopAtLevel=1"))
                .addToCommand(main.getName())
                .withResources(resources)
                .addToVolumeMounts(PodParts.mount(PodParts.INSTALLATION, Installation.ROOT));
    }

    private List<String> java(boolean installed) {
        // A model that is not Java needs most of the memory for itself.
        String heap = "-XX:MaxRAMPercentage=" + (model.builtin() != null || model.java() != null ? 70 : 25);
        return installed ? Installation.javaInstalledAt(Installation.ROOT, heap) : Installation.javaInOurImage(heap);
    }

    private void work(ContainerBuilder worker, boolean indivisible) {
        worker.addToCommand(Installation.MAIN_CLASS, "worker")
                .withArgs(
                        "--coordinator=" + names.address(place),
                        "--pool=" + shape.pool(),
                        "--level=" + shape.level(),
                        "--slots=" + shape.slots(),
                        // A lost node's disk takes some eight minutes to reach the next coordinator.
                        "--patience=30m",
                        // The kubelet kills a pod that outgrew its storage 2 s after the signal. Leaving sooner would
                        // clear the sample of blame.
                        "--linger=4s",
                        "--id=$(MLMC_POD_UID)")
                .addToEnv(PodParts.podField("MLMC_POD_UID", "metadata.uid"), parts.secret(PodParts.SECRET_VARIABLE));
        if (indivisible) {
            worker.addToArgs("--indivisible");
        }
    }
}
