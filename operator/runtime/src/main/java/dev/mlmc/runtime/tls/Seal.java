package dev.mlmc.runtime.tls;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Values that only a holder of a secret can compute. */
public final class Seal {
    private static final String ALGORITHM = "HmacSHA256";

    private Seal() {}

    /** Vouches for a coordinator's key. Its 64 characters just fit a certificate's common name. */
    static String ofKey(String secret, PublicKey key) {
        return of(secret, "mlmc certificate " + HexFormat.of().formatHex(key.getEncoded()));
    }

    /** One run's secret, from a key that a site shares with all runs. So no secret travels with a launch. */
    public static String ofRun(String workerKey, String runUid) {
        return of(workerKey, "mlmc run " + runUid);
    }

    private static String of(String secret, String message) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), ALGORITHM));
            return HexFormat.of().formatHex(mac.doFinal(message.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
