package org.sidestock.study.today;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.model.DisplayNames;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;
import org.sidestock.policy.Model;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * The transfers and orders to make at the close of the last day with sales, taken as a review day, for a whole range.
 *
 * @param inputs as they were planned on: see {@link PlannedInputs}
 * @param sentEarly the stores whose provisional delivery goes with this list
 * @param lines each product's transfers and then its orders, with any that are struck out or held back, and last those that the planner added
 * @param outOfDate whether costs or the network were edited after the policies were fitted
 */
public record Today(
        LocalDate date,
        Model model,
        Inputs inputs,
        DisplayNames names,
        List<ProductDay> products,
        List<ListLine> lines,
        Set<String> sentEarly,
        List<Alert> alerts,
        List<Message> notes,
        boolean outOfDate) {
    public Today {
        products = List.copyOf(products);
        lines = List.copyOf(lines);
        alerts = List.copyOf(alerts);
        notes = List.copyOf(notes);
    }

    /** One delivery or trip. If all its lines are struck out, it does not go and costs nothing. */
    public record Truck(String from, String to, boolean trip, double fixedCost, List<ListLine> lines) {
        public long units() {
            return lines.stream().mapToLong(ListLine::units).sum();
        }

        public LocalDate orderBy() {
            return lines.get(0).orderBy();
        }

        /** When the last of its lines does. */
        public LocalDate arrives() {
            return lines.stream()
                    .map(ListLine::arrives)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        }

        public boolean isProvisional() {
            return lines.get(0).isProvisional();
        }

        public boolean goes() {
            return units() > 0;
        }

        public double cost() {
            return (goes() ? fixedCost : 0)
                    + lines.stream().mapToDouble(ListLine::cost).sum();
        }

        /** Before its cost. */
        public double gain() {
            return lines.stream().mapToDouble(ListLine::gain).sum();
        }
    }

    /** Trucks go by the day that they must be ordered. Then they and their lines go by the gain of what was proposed, largest first, so an edit does not move them. */
    public List<Truck> trucks() {
        IdentityHashMap<ListLine, Double> gains = new IdentityHashMap<>();
        lines.forEach(line -> gains.put(line, line.proposedGain()));
        ToDoubleFunction<ListLine> gain = line -> Objects.requireNonNull(gains.get(line));
        Map<List<String>, List<ListLine>> byRoute = lines.stream()
                .sorted(Comparator.comparingDouble(gain).reversed())
                .collect(Collectors.groupingBy(
                        line -> List.of(line.from(), line.to()), LinkedHashMap::new, Collectors.toList()));
        record Ranked(Truck truck, double gain) {}
        return byRoute.values().stream()
                .map(load -> new Ranked(
                        truckOf(load), load.stream().mapToDouble(gain).sum()))
                .sorted(Comparator.comparing((Ranked each) -> each.truck().orderBy())
                        .thenComparingDouble(each -> -each.gain()))
                .map(Ranked::truck)
                .toList();
    }

    /** Of lines that share a route. */
    public Truck truckOf(List<ListLine> load) {
        ListLine first = load.get(0);
        return new Truck(
                first.from(),
                first.to(),
                first.isTransfer(),
                inputs.settings().get(first.isTransfer() ? Setting.FIXED_TRIP_COST : Setting.FIXED_DELIVERY_COST),
                List.copyOf(load));
    }

    /** Those that have not been struck out. */
    public List<Truck> trucksGoing() {
        return trucks().stream().filter(Truck::goes).toList();
    }

    /** Whether it goes with this list if it has units: all do but the provisional ones that are not sent early. */
    public boolean isDue(ListLine line) {
        return !line.isProvisional() || sentEarly.contains(line.to());
    }

    public boolean isDue(Truck truck) {
        return isDue(truck.lines().get(0));
    }

    /** What is exported, printed and marked as sent. */
    public List<Truck> trucksToSend() {
        return trucksGoing().stream().filter(this::isDue).toList();
    }

    public Today withSentEarly(Set<String> stores) {
        return new Today(date, model, inputs, names, products, lines, Set.copyOf(stores), alerts, notes, outOfDate);
    }

    /** For how many products the DC's stock is an estimate, and not a count. */
    public long dcEstimates() {
        return products.stream().filter(ProductDay::dcIsEstimated).count();
    }

    /** Where the planner's quantities differ from those proposed. */
    public List<LineChange> changes() {
        return lines.stream()
                .filter(ListLine::isChanged)
                .map(line -> new LineChange(line.product(), line.from(), line.to(), line.units()))
                .toList();
    }

    /** With these quantities, together. A change to a line that is not there adds it. It refuses any that would take more than the DC or a donor has. */
    public Today with(List<LineChange> changes) {
        Map<List<String>, LineChange> wanted = new LinkedHashMap<>();
        changes.forEach(change -> wanted.put(List.of(change.product(), change.from(), change.to()), change));
        List<ListLine> changed = new ArrayList<>();
        for (ListLine line : lines) {
            LineChange change = wanted.remove(line.key());
            changed.add(change == null ? line : line.withUnits(change.units()));
        }
        wanted.values().stream()
                .filter(change -> change.units() > 0)
                .forEach(change -> changed.add(ListLine.added(productOf(change), change)));
        changed.removeIf(line -> line.isAdded() && line.units() == 0);
        changed.stream()
                .collect(Collectors.groupingBy(ListLine::product, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(own -> own.stream().anyMatch(ListLine::isChanged))
                .forEach(this::checkSupply);
        return new Today(date, model, inputs, names, products, changed, sentEarly, alerts, notes, outOfDate);
    }

    private ProductDay productOf(LineChange change) {
        return products.stream()
                .filter(product -> product.product().equals(change.product()))
                .findFirst()
                .orElseThrow(() -> BadInputException.of("sending.notCarried", change.to(), change.product()));
    }

    private void checkSupply(List<ListLine> ofOneProduct) {
        ProductDay product = ofOneProduct.get(0).of();
        Map<String, Long> leaving = ofOneProduct.stream()
                .collect(Collectors.groupingBy(ListLine::from, Collectors.summingLong(ListLine::units)));
        leaving.forEach((site, units) -> {
            long held = product.heldAt(site);
            if (units > held) {
                boolean estimated =
                        product.dcIsEstimated() && site.equals(product.network().dcName());
                throw BadInputException.of(
                        estimated ? "today.moreThanEstimated" : "study.moreThanHeld", names.store(site), held, units);
            }
        });
    }

    public Today withNote(Message note) {
        return new Today(
                date,
                model,
                inputs,
                names,
                products,
                lines,
                sentEarly,
                alerts,
                Stream.concat(Stream.of(note), notes.stream()).toList(),
                outOfDate);
    }

    public Today markedOutOfDate(boolean marked) {
        return new Today(date, model, inputs, names, products, lines, sentEarly, alerts, notes, marked);
    }
}
