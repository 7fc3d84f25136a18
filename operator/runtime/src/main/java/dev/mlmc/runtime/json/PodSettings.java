package dev.mlmc.runtime.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads Kubernetes' own types, and learns each only when a value of it appears. Jackson would otherwise first inspect
 * every kind of volume and affinity that a spec could hold, which is a quarter of a worker's start.
 */
final class PodSettings extends SimpleDeserializers {
    private static final long serialVersionUID = 1L;

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription description) throws JsonMappingException {
        return type.getRawClass().getName().startsWith("io.fabric8.")
                ? new Reader(type)
                : super.findBeanDeserializer(type, config, description);
    }

    private static final class Reader extends JsonDeserializer<Object> {
        private final JavaType type;

        Reader(JavaType type) {
            this.type = type;
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext unused) throws IOException {
            return Plain.MAPPER.readValue(in, type);
        }
    }

    private static final class Plain {
        static final ObjectMapper MAPPER = Json.builder().build();
    }
}
