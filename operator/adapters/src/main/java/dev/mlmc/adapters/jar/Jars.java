package dev.mlmc.adapters.jar;

import dev.mlmc.api.spec.model.JavaModel;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.sdk.Model;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;

/** Loads a model from a jar. The jar sees the JDK and the SDK only, so its libraries never clash with ours. */
public final class Jars {
    private Jars() {}

    public static Model load(JavaModel spec, Path folder) {
        Path jar = folder.resolve(spec.jar()).toAbsolutePath();
        ClassLoader loader = open(jar);
        String name = spec.className();
        try {
            Class<?> type = name == null ? declared(loader, jar) : Class.forName(name, true, loader);
            if (!Model.class.isAssignableFrom(type)) {
                throw new BadInputException(
                        "spec.model.java.className: " + name + " does not implement " + Model.class.getName());
            }
            return (Model) type.getConstructor().newInstance();
        } catch (ClassNotFoundException e) {
            throw new BadInputException("spec.model.java.className: " + jar + " holds no class " + name, e);
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw new BadInputException("spec.model.java: the model cannot be created: " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new BadInputException(
                    "spec.model.java.className: must be a public class with a public constructor without arguments", e);
        } catch (LinkageError | ServiceConfigurationError e) {
            throw new BadInputException("spec.model.java.jar: " + jar + " cannot be loaded: " + e, e);
        }
    }

    private static ClassLoader open(Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw new BadInputException("spec.model.java.jar: " + jar + " does not exist");
        }
        try {
            new JarFile(jar.toFile()).close();
            return new URLClassLoader(new URL[] {jar.toUri().toURL()}, new SdkOnly());
        } catch (IOException e) {
            throw new BadInputException("spec.model.java.jar: " + jar + " is not a jar: " + e.getMessage(), e);
        }
    }

    private static Class<?> declared(ClassLoader loader, Path jar) {
        List<ServiceLoader.Provider<Model>> models =
                ServiceLoader.load(Model.class, loader).stream().toList();
        if (models.size() != 1) {
            throw new BadInputException("spec.model.java.className: is required, because " + jar + " declares "
                    + models.size() + " models as services");
        }
        return models.get(0).type();
    }

    private static final class SdkOnly extends ClassLoader {
        SdkOnly() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (!name.startsWith(Model.class.getPackageName() + ".")) {
                throw new ClassNotFoundException(name);
            }
            return Class.forName(name, false, Model.class.getClassLoader());
        }
    }
}
