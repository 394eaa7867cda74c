package org.sidestock.io.workbook;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.Sheet;
import org.sidestock.text.Message;

/** The sheets of an input workbook other than the sales, by their English and Chinese names. */
enum Tab {
    DISTANCES("workbook.distances", "distance distancematrix distanceskm km 距离 距离矩阵 距离表"),
    STORES("workbook.stores", "store shops branches locations storelist 门店 门店信息 门店表 店铺"),
    SETTINGS("workbook.settings", "setting parameters costs 设置 参数 参数设置 成本"),
    PRODUCTS("workbook.products", "product items 商品 产品 商品信息"),
    STOCK("workbook.stock", "stocks inventory stockonhand 库存 当前库存 现有库存");

    private final String labelKey;
    private final String otherNames;

    Tab(String labelKey, String otherNames) {
        this.labelKey = labelKey;
        this.otherNames = otherNames;
    }

    Message label() {
        return Message.of(labelKey);
    }

    Optional<Sheet> among(List<Sheet> sheets) {
        return Stream.of(Label.spellings(label()), Label.spellings(otherNames))
                .flatMap(names -> sheets.stream().filter(sheet -> new Label(sheet.name()).is(names)))
                .findFirst();
    }
}
