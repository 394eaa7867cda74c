package org.sidestock.ui.portfolio;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.project.Project;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.Verdict;
import org.sidestock.study.ProductResult;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Screen;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Session;

/** Every product's result in one table. It has no state of its own: opening a product is the workspace's choice. */
public final class PortfolioView extends Screen {
    private final Label verdict = Kit.grow(Kit.prose("", "verdict"));
    private final Label failure = Kit.prose("", "problem");
    private final GridTable table;
    private final Latest<Grid> rows;
    private final Node page;

    public PortfolioView(Session session, Kit kit) {
        super(session, kit);
        table = new GridTable(kit, "portfolio.table");
        rows = new Latest<>(session.jobs(), table::show, this::showProblem);
        table.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2) {
                openSelected();
            }
        });
        table.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                openSelected();
            }
        });
        table.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, line) -> failure.setText(
                        selected().map(ProductResult::failure).map(kit::text).orElse("")));
        Button open = kit.button("portfolio.open", Feather.ARROW_RIGHT, this::openSelected);
        open.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        page = Kit.page(Kit.row(verdict, open), kit.hint("portfolio.help"), Kit.grow(table), failure);
    }

    @Override
    protected void draw(Project project) {
        workspace
                .results()
                .ifPresentOrElse(
                        results -> {
                            verdict.setText(kit.text(Verdict.of(
                                    results.comparison(), results.inputs().currency())));
                            rows.request(List.of(results), () -> Grids.portfolio(results));
                            show(page);
                        },
                        this::showNoResults);
    }

    private Optional<ProductResult> selected() {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem())
                .filter(line -> line.index() >= 0)
                .flatMap(line -> workspace
                        .results()
                        .flatMap(results ->
                                results.products().stream().skip(line.index()).findFirst()));
    }

    private void openSelected() {
        selected().ifPresent(result -> {
            workspace.choose(result.product());
            workspace.show(Place.COMPARE);
        });
    }
}
