package dev.mlmc.controller.gang;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An init container of a gang's first pod: {@code HostFile FILE SLOTS OWN_ADDRESS HOST...} waits until every other
 * member listens, then writes the host file. So the worker joins, and takes samples, only once the gang is whole.
 */
public final class HostFile {
    private HostFile() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> addresses = new ArrayList<>(List.of(args[2]));
        for (String host : Arrays.asList(args).subList(3, args.length)) {
            addresses.add(await(host));
        }
        Files.write(
                Path.of(args[0]),
                addresses.stream().map(address -> address + " slots=" + args[1]).toList());
    }

    private static String await(String host) throws InterruptedException {
        System.out.println("waiting for " + host);
        while (true) {
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(host, RemoteCommand.PORT), 2000);
                return socket.getInetAddress().getHostAddress();
            } catch (IOException notYet) {
                Thread.sleep(250);
            }
        }
    }
}
