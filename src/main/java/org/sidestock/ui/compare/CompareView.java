package org.sidestock.ui.compare;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.sidestock.report.Answer;
import org.sidestock.report.ModelCard;
import org.sidestock.report.Verdict;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.kit.ModelCards;
import org.sidestock.ui.kit.ResultScreen;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;

/** The verdict, a card for each model under it, and the details in tabs: for one product, or for the whole range. */
public final class CompareView extends ResultScreen {
    private final CompareController controller;
    private final Label verdict = Kit.prose("", "verdict");
    private final Label caption = Layouts.grow(Kit.prose("", "muted", "small-print"));
    private final ToggleButton fittedDays;
    private final ToggleButton unseenDays;
    private final HBox periods;
    private final ModelCards cards;
    private final TabPane tabs;
    private final Tab products;
    private final ScrollPane page;
    private List<?> drawn = List.of();

    public CompareView(Session session, Kit kit) {
        super(session, kit);
        controller = kept(CompareController.class, () -> new CompareController(session));
        PolicyTyping typing = new PolicyTyping(session);
        ProductsController productList = kept(ProductsController.class, () -> new ProductsController(session));
        ConfidenceController confidence = kept(ConfidenceController.class, () -> new ConfidenceController(session));
        cards = new ModelCards(kit);
        fittedDays = period("compare.allDays", false, "left-pill");
        unseenDays = period("compare.unseenDays", true, "right-pill");
        periods = Layouts.styled(new HBox(fittedDays, unseenDays), "period");
        periods.setAlignment(Pos.CENTER);
        products = tab("compare.tab.products", new ProductsTab(kit, productList, this::refreshIfInView, this::open));
        List<Tab> all = List.of(
                tab("compare.tab.costs", new CostsTab(session, kit, controller, this::refreshIfInView)),
                tab("compare.tab.stores", new StoresTab(kit, typing)),
                products,
                tab("compare.tab.policies", new PoliciesTab(kit, typing)),
                tab("compare.tab.sure", new ConfidenceTab(session, kit, confidence)));
        tabs = Layouts.grow(kit.tabs(
                "window.compare",
                all.stream()
                        .filter(tab ->
                                !tab.equals(products) || workspace.products().size() > 1)
                        .toList()));
        tabs.setMinHeight(kit.em(15));
        tabs.setPrefHeight(0);
        tabs.getSelectionModel().selectedItemProperty().addListener(tab -> refreshIfInView());
        verdict.setId("verdict");
        caption.setId("compare-caption");
        page = Layouts.page(verdict, cards.node(), Layouts.row(periods, caption), tabs);
        page.getContent().getStyleClass().add("compare");
    }

    private ToggleButton period(String key, boolean unseen, String style) {
        ToggleButton button = kit.named(key, Layouts.styled(new ToggleButton(kit.text(key)), style));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> {
            controller.choosePeriod(unseen);
            refresh();
        });
        return button;
    }

    private Tab tab(String key, CompareTab content) {
        Tab tab = new Tab(kit.text(key), content.node());
        tab.setId(Kit.idOf(key));
        tab.setUserData(content);
        return tab;
    }

    private void open(String product) {
        tabs.getSelectionModel().selectFirst();
        workspace.choose(product);
    }

    @Override
    protected void draw(Shown shown) {
        Answer answer = shown.answer().outOfDate(workspace.resultsAreOutOfDate());
        boolean unseen = controller.showsUnseenDays(answer);
        if (!drawn.equals(List.of(answer, unseen))) {
            drawn = List.of(answer, unseen);
            verdict.setText(kit.text(Verdict.headline(answer)));
            cards.show(ModelCard.of(answer, unseen));
        }
        Layouts.showIf(answer.unseenDays().isPresent(), periods);
        fittedDays.setText(kit.text(answer.holdsDaysOut() ? "compare.fittedDays" : "compare.allDays"));
        fittedDays.setSelected(!unseen);
        unseenDays.setSelected(unseen);
        caption.setText(kit.text(controller.caption(answer, unseen)));
        offerProducts(workspace.products().size() > 1);
        ((CompareTab) tabs.getSelectionModel().getSelectedItem().getUserData()).draw(shown, unseen);
        show(page);
    }

    /** An update of the sales, or undoing one, can turn one product into a range and back. */
    private void offerProducts(boolean offered) {
        if (!offered) {
            tabs.getTabs().remove(products);
        } else if (!tabs.getTabs().contains(products)) {
            tabs.getTabs().add(2, products);
        }
    }
}
