package org.sidestock.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Identifies a store or a product across renames.
 *
 * @param id never changes. It is the first name, unless another had that as its id already.
 * @param code what an ERP system knows it by; most files have none
 * @param formerNames by which it is still found in files, oldest first
 */
public record Identity(String id, String name, @Nullable String code, List<String> formerNames) {
    public Identity {
        formerNames = List.copyOf(formerNames);
    }

    public static Identity named(String name) {
        return new Identity(name, name, null, List.of());
    }

    /** What goes into an export. */
    public String codeOrName() {
        return code == null ? name : code;
    }

    Identity withCode(String newCode) {
        return new Identity(id, name, newCode, formerNames);
    }

    Identity renamed(String newName) {
        return new Identity(
                id,
                newName,
                code,
                Stream.concat(formerNames.stream(), Stream.of(name))
                        .filter(former -> !Names.same(former, newName))
                        .toList());
    }
}
