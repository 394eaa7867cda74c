package org.sidestock.ui.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.Displays;
import org.sidestock.Ranges;
import org.sidestock.io.lists.InputFile;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lineage;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.StockLine;
import org.sidestock.text.BadInputException;
import org.sidestock.ui.kit.GridTable;

class ListTableTest {
    @Test
    void linesAreFoundByTheCodeOfTheirStoreOrProduct(@TempDir Path folder) throws IOException {
        Inputs inputs = InputFile.read(Files.writeString(folder.resolve("sales.csv"), """
                Date,Store_ID,Store_Name,Product_ID,Product_Name,Units_Sold
                2025-01-06,0101,North,H7,Tea,5
                2025-01-06,0102,South,H8,Jam,3
                """));

        assertThat(found(inputs, "h8")).containsExactly("South: Jam");
        assertThat(found(inputs, "0101")).containsExactly("North: Tea");
    }

    @Test
    void aNewListIsEditedFromItsDeclarationAlone() {
        ListTable table = new ListTable(Displays.LIST, Displays.declaredIn(Ranges.teaAndJam()), List.of(), "");
        List<GridTable.Entry> row = List.of(
                new GridTable.Entry(0, 1, "jam"), new GridTable.Entry(0, 2, "3"), new GridTable.Entry(0, 4, "yes"));
        Inputs edited = table.edited(row).inputs();
        assertThat(table.shown().grid().header())
                .map(Object::toString)
                .containsExactly("Store", "Product", "Facings", "Until", "Lit", "Remark");
        assertThat(edited.lists().lines(Displays.LIST))
                .containsExactly(new Displays.Line("", "Jam", 3, null, true, ""));
        assertThatThrownBy(() -> new ListTable(Displays.LIST, edited, List.of(), "")
                        .edited(List.of(new GridTable.Entry(1, 1, "Jam"), new GridTable.Entry(1, 2, "5"))))
                .hasMessageContaining("“Jam” is listed twice");
    }

    private static List<String> found(Inputs inputs, String filter) {
        return new ListTable(StockLine.LIST, inputs, List.of(), filter)
                .shown().grid().rows().stream()
                        .map(row -> row.get(0) + ": " + row.get(1))
                        .toList();
    }

    @Test
    void aNewProductIsTakenOnceItHasALikeAndACircleIsRefused() {
        Inputs inputs = Ranges.teaAndJam();
        ListTable.Edited named = new ListTable(ProductDetails.LIST, inputs, List.of(), "")
                .edited(List.of(new GridTable.Entry(2, 0, "Honey")));
        assertThat(named.inputs()).isEqualTo(inputs);

        Inputs added = new ListTable(ProductDetails.LIST, inputs, named.begun(), "")
                .edited(List.of(new GridTable.Entry(2, 6, "jam")))
                .inputs();
        assertThat(Lineage.ofProducts(added.lists()).of("Honey").like()).isEqualTo("Jam");
        assertThatThrownBy(() -> new ListTable(ProductDetails.LIST, added, List.of(), "")
                        .edited(List.of(new GridTable.Entry(0, 6, "Honey"))))
                .isInstanceOf(BadInputException.class);
    }
}
