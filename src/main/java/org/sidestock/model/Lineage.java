package org.sidestock.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.text.Message;

/** The lifecycles of all the stores, or of all the products: who is like whom, and who has replaced whom. */
public final class Lineage {
    private static final Lifecycle PLAIN = new Lifecycle(null, null, "", "");

    private final Column.Type kind;

    /** By {@link Names#key}. */
    private final Map<String, Lifecycle> lifecycles = new HashMap<>();

    private final Map<String, String> successors = new HashMap<>();
    private final List<String> named = new ArrayList<>();
    private final List<String> borrowers = new ArrayList<>();

    /** An invalid Like or Replaces cell, and the reason. */
    public record Fault(String name, Column column, Message reason) {}

    private Lineage(Column.Type kind) {
        this.kind = kind;
    }

    public static Lineage ofProducts(InputLists lists) {
        Lineage lineage = new Lineage(Column.Type.PRODUCT);
        lists.lines(ProductDetails.LIST).forEach(details -> lineage.add(details.product(), details.lifecycle()));
        return lineage;
    }

    public static Lineage ofStores(InputLists lists) {
        Lineage lineage = new Lineage(Column.Type.STORE);
        lists.lines(StoreDetails.LIST).forEach(details -> lineage.add(details.store(), details.lifecycle()));
        return lineage;
    }

    private void add(String name, Lifecycle lifecycle) {
        if (!lifecycle.equals(PLAIN)) {
            lifecycles.put(Names.key(name), lifecycle);
            named.add(name);
        }
        if (lifecycle.borrows()) {
            borrowers.add(name);
        }
        if (!lifecycle.replaces().isEmpty()) {
            successors.putIfAbsent(Names.key(lifecycle.replaces()), name);
        }
    }

    public Lifecycle of(String name) {
        return lifecycles.isEmpty() ? PLAIN : lifecycles.getOrDefault(Names.key(name), PLAIN);
    }

    /** Those that have any lifecycle at all. */
    public List<String> named() {
        return Collections.unmodifiableList(named);
    }

    /** Those that have a Like or a Replaces, in their list's order. */
    public List<String> borrowers() {
        return Collections.unmodifiableList(borrowers);
    }

    public Optional<String> successorOf(String name) {
        return Optional.ofNullable(successors.isEmpty() ? null : successors.get(Names.key(name)));
    }

    /** The first Like or Replaces that names nothing that sells, goes round in a circle, or replaces what another has. */
    public Optional<Fault> fault(Supplier<List<String>> sold) {
        if (borrowers.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = sold.get();
        Set<String> known = Stream.concat(names.stream(), borrowers.stream())
                .map(Names::key)
                .collect(Collectors.toSet());
        for (String name : borrowers) {
            for (Column column : List.of(Lifecycle.like(kind), Lifecycle.replaces(kind))) {
                boolean replaces = column.equals(Lifecycle.replaces(kind));
                String other = replaces ? of(name).replaces() : of(name).like();
                if (other.isEmpty()) {
                    continue;
                }
                if (!known.contains(Names.key(other))) {
                    return Optional.of(new Fault(
                            name,
                            column,
                            Message.of(
                                    "assortment.unknownSource",
                                    column.label(),
                                    name,
                                    other,
                                    Names.nearest(other, names))));
                }
                if (leadsTo(other, name, new HashSet<>())) {
                    return Optional.of(
                            new Fault(name, column, Message.of("assortment.circular", column.label(), name, other)));
                }
                String first = successorOf(other).orElse(name);
                if (replaces && !first.equals(name)) {
                    return Optional.of(
                            new Fault(name, column, Message.of("assortment.replacedTwice", other, first, name)));
                }
            }
        }
        return Optional.empty();
    }

    private boolean leadsTo(String start, String name, Set<String> seen) {
        return Names.same(start, name)
                || (!start.isEmpty()
                        && seen.add(Names.key(start))
                        && (leadsTo(of(start).like(), name, seen)
                                || leadsTo(of(start).replaces(), name, seen)));
    }

    /** False for a store that is new, has been replaced or has closed: a stock report may leave it out. */
    public boolean needsCount(String store, LocalDate date) {
        return !of(store).borrows()
                && !of(store).endsBy(date)
                && successorOf(store).isEmpty();
    }
}
