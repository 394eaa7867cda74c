package org.sidestock.io.workbook;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.sidestock.io.cells.Label;
import org.sidestock.io.sales.Role;
import org.sidestock.io.sales.Vocabulary;
import org.sidestock.model.Setting;
import org.sidestock.text.Message;

/** A column of the Stores, Products or Stock sheet, or a label on the Settings sheet, with the spellings it is read by. */
record Heading(Message label, Predicate<Label> matches) {
    static final Heading STORE = new Heading(
            Role.STORE.label(), header -> Vocabulary.names(Role.STORE, header) || header.is(Set.of("name", "名称")));
    static final Heading PRODUCT = new Heading(Role.PRODUCT.label(), header -> Vocabulary.names(Role.PRODUCT, header));
    static final Heading LEAD_TIME = of(Message.of("model.leadTime"), "leadtimedays leaddays 提前期天 补货提前期 订货提前期 交货期");
    static final Heading WALK_AWAY = of(
            Message.of("model.walkAwayShare"),
            "walkaway walkawayrate customerswhowalkaway 流失比例 流失率 顾客流失率 客户流失比例 客户流失率 放弃比例");
    static final Heading LATITUDE = of(Message.of("model.latitude"), "lat");
    static final Heading LONGITUDE = of(Message.of("model.longitude"), "lon lng long");
    static final Heading INCLUDED = of(Message.of("workbook.included"), "include active");
    static final Heading CURRENCY = of(Message.of("workbook.currency"), "currencysymbol 币种 货币符号");
    static final Heading ON_HAND = of(Message.of("model.onHand"), "stock stockonhand inventory 库存 在库 在手库存 现货");
    static final Heading IN_TRANSIT = of(Message.of("model.inTransit"), "onorder 在途 在途量 在途数量");
    static final Heading ARRIVES_IN = of(Message.of("model.arrivesIn"), "arrivesindays daystodelivery eta 到货天数");
    static final Heading WAITING = of(Message.of("model.waitingCustomers"), "waiting 等待顾客 等待顾客数 等待客户 等待");

    static Heading of(Setting setting) {
        return of(
                setting.label(),
                switch (setting) {
                    case REVIEW_PERIOD -> "reviewdays reviewinterval 检查周期 订货周期 补货周期 库存检查周期 评审周期";
                    case FIXED_ORDER_COST -> "fixedordercost costperorder 固定订货成本 订货固定成本 固定补货成本 每次补货固定成本 每单固定成本";
                    case ORDER_COST_PER_UNIT_KM -> "ordercostperunitkm 单位订货运输成本 单位补货运输成本 每单位每公里订货成本 每件每公里补货成本";
                    case SHORTAGE_COST -> "shortagecost stockoutcost 缺货成本 每件缺货成本 每单位缺货成本";
                    case HOLDING_COST -> "holdingcost 持有成本 单位持有成本 库存持有成本 单位库存成本 每单位每天持有成本";
                    case FIXED_TRANSFER_COST -> "fixedtransfercost costpertransfer 固定调拨成本 调拨固定成本 固定转运成本 每次转运固定成本";
                    case TRANSFER_COST_PER_UNIT_KM -> "transfercostperunitkm 单位调拨运输成本 每单位每公里调拨成本 每件每公里转运成本";
                    case OPENING_STOCK_FACTOR -> "initialstockfactor 初始库存系数";
                    case MAXIMUM_COVER -> "maxcover maxcoverdays maximumcoverdays 最大覆盖 最大库存天数";
                    case TARGET_FILL_RATE -> "fillrate fillratetarget 目标服务水平 满足率 目标订单满足率";
                    case CASE_PACK -> "packsize casesize 箱规 包装规格 装箱数";
                    case FIXED_DELIVERY_COST -> "deliverycost costperdelivery";
                    case FIXED_TRIP_COST -> "tripcost costpertrip";
                    case TRANSFER_TIME -> "transfertime transferdays";
                    case RUNNING_WALK_AWAY -> "runningwalkaway";
                    case PRICE -> "unitprice sellingprice";
                    case UNIT_COST -> "costprice";
                    case HOLDING_RATE -> "holdingrate";
                    case MINIMUM_ORDER -> "minorder moq minimumorderquantity 起订量 最小起订量 最低订货量";
                });
    }

    private static Heading of(Message label, String otherSpellings) {
        Set<String> spellings = new HashSet<>(Label.spellings(label));
        spellings.addAll(Label.spellings(otherSpellings));
        return new Heading(label, header -> header.is(spellings));
    }
}
