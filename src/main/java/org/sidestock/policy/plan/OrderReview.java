package org.sidestock.policy.plan;

import java.util.ArrayList;
import java.util.List;

/** A review day's orders for the whole range: computes the requests, chooses the trucks, and rations the DC. */
final class OrderReview {
    private final List<ProductState> products;
    private final List<Truck> trucks;
    private final PooledSafetyStock pooling = new PooledSafetyStock();
    private final List<List<OrderRequest>> byProduct = new ArrayList<>();
    private final List<List<OrderRequest>> bySite = new ArrayList<>();

    /** The trucks are by site. */
    OrderReview(List<ProductState> products, List<Truck> trucks) {
        this.products = products;
        this.trucks = trucks;
        trucks.forEach(truck -> bySite.add(new ArrayList<>()));
        for (ProductState product : products) {
            List<OrderRequest> requests = product.items.stream()
                    .filter(item -> item.hub == null)
                    .map(item -> new OrderRequest(item, trucks.get(item.site)))
                    .toList();
            byProduct.add(requests);
            requests.forEach(request -> bySite.get(request.item.site).add(request));
        }
    }

    void order() {
        List<ProductState> reviewed = products.stream()
                .filter(product -> product.shelves.anyMayOrder())
                .toList();
        if (reviewed.isEmpty()) {
            return;
        }
        for (ProductState product : reviewed) {
            List<OrderRequest> requests = byProduct.get(product.index);
            requests.forEach(OrderRequest::computeOwnLevel);
            pooling.raise(requests);
            requests.forEach(OrderRequest::computeOrder);
            allocate(product);
        }
        for (int site = 0; site < trucks.size(); site++) {
            List<OrderRequest> requests = bySite.get(site);
            if (requests.stream().anyMatch(request -> request.units > 0)
                    && !trucks.get(site).isWorthSending(requests)) {
                requests.forEach(request -> request.requested = 0);
            }
        }
        for (ProductState product : reviewed) {
            allocate(product);
            for (OrderRequest request : byProduct.get(product.index)) {
                if (request.requested > 0) {
                    request.place();
                }
                request.units = 0;
            }
        }
    }

    private void allocate(ProductState product) {
        DcAllocation.allocate(byProduct.get(product.index), product.shelves.dc().available());
    }
}
