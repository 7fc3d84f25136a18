package dev.mlmc.runtime.tls;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.spec.ECGenParameterSpec;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;

/**
 * A coordinator makes a key at each start and names its certificate with the key's {@link Seal}. A worker checks the
 * seal before it sends the secret or takes a model to run, so no authority, host name or renewal is involved.
 */
public final class Tls {
    public static final String PROTOCOL = "TLSv1.3";

    private Tls() {}

    /** A new key and its sealed certificate. */
    public static KeyManagerFactory forCoordinator(String secret) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            KeyPair keys = generator.generateKeyPair();
            Certificate certificate = SelfSigned.certificate(keys, Seal.ofKey(secret, keys.getPublic()));
            // The store never leaves memory, so its password guards nothing.
            char[] password = "mlmc".toCharArray();
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            store.setKeyEntry("coordinator", keys.getPrivate(), password, new Certificate[] {certificate});
            KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            factory.init(store, password);
            return factory;
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException("this Java cannot make a TLS key", e);
        }
    }

    /** Trusts the holders of this secret, and no one else. */
    public static SSLContext forWorker(String secret) {
        try {
            SSLContext context = SSLContext.getInstance(PROTOCOL);
            context.init(null, new TrustManager[] {new SealTrust(secret)}, null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no " + PROTOCOL, e);
        }
    }

    /** Whether a connection failed for the server's certificate, which asking again will not change. */
    public static boolean isWrongSeal(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(CertificateException.class::isInstance);
    }

    /** Throws {@link IllegalArgumentException} if the secret would leave this machine in the clear. */
    public static void requireOffLoopback(URI coordinator) {
        String host = coordinator.getHost();
        if ("http".equals(coordinator.getScheme()) && host != null && !isLoopback(host)) {
            throw new IllegalArgumentException(
                    "--coordinator: outside a cluster, only a coordinator on this machine may be reached without TLS; use its https:// address");
        }
    }

    /** Names are not looked up, since the answer could change before the connection is made. */
    private static boolean isLoopback(String host) {
        try {
            return host.equalsIgnoreCase("localhost")
                    || (host.matches("(\\d{1,3}\\.){3}\\d{1,3}|\\[.*]")
                            && InetAddress.getByName(host).isLoopbackAddress());
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
