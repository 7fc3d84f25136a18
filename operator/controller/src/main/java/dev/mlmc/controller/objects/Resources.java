package dev.mlmc.controller.objects;

import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns what a spec asks for into a container's requests and limits. */
final class Resources {
    /** For a pool that names no slot resources. Two such slots fit on a small node, and nothing is limited. */
    private static final Map<String, Quantity> DEFAULT_SLOT =
            Map.of("cpu", new Quantity("500m"), "memory", new Quantity("256Mi"));

    private Resources() {}

    static ResourceRequirements ofSlots(Map<String, Quantity> perSlot, int slots, boolean limitCpu) {
        Map<String, Quantity> requests = new TreeMap<>(perSlot.isEmpty() ? DEFAULT_SLOT : perSlot);
        requests.replaceAll((name, amount) -> new Quantity(amount.getNumericalAmount()
                .multiply(BigDecimal.valueOf(slots))
                .stripTrailingZeros()
                .toPlainString()));
        requests.computeIfPresent("memory", (name, bytes) -> inMebibytes(bytes));
        return perSlot.isEmpty() ? new ResourceRequirements(List.of(), Map.of(), requests) : of(requests, limitCpu);
    }

    /** Limits equal requests, as devices demand. CPU is the exception: throttling only wastes idle cores. */
    static ResourceRequirements of(Map<String, Quantity> requests, boolean limitCpu) {
        Map<String, Quantity> limits = new TreeMap<>(requests);
        if (!limitCpu) {
            limits.remove("cpu");
        }
        return new ResourceRequirements(List.of(), limits, new TreeMap<>(requests));
    }

    private static Quantity inMebibytes(Quantity bytes) {
        BigDecimal[] division = bytes.getNumericalAmount().divideAndRemainder(BigDecimal.valueOf(1 << 20));
        return division[1].signum() == 0 ? new Quantity(division[0].toBigInteger() + "Mi") : bytes;
    }
}
