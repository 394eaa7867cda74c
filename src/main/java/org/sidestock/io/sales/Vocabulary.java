package org.sidestock.io.sales;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.io.cells.Label;

/** How well a header names a role. */
public final class Vocabulary {
    static final int NO_MATCH = 0;
    /** The best that a column of money can score as the actual, so that any column of quantities wins over it. */
    static final int TAKINGS = 2;
    /** "Sales" may be units or money. */
    static final int SALES = 4;

    private static final int EXACT = 8;
    private static final int MENTIONED = 5;

    private static final Set<String> DATE = Label.spellings("""
            date dates day salesdate saledate dateofsale transactiondate businessdate tradingdate calendardate ds datetime
            日期 销售日期 交易日期 营业日期 业务日期 datum fecha data дата""");
    private static final Set<String> DATE_WORDS =
            Label.spellings("date day time timestamp week month period 日期 时间 周 月份 期间");
    private static final Set<String> STORE_WORDS = Label.spellings("""
            store stores shop shops branch outlet center centre location site 门店 店铺 分店 商店 网点 店名 店号 门市 分拣中心
            filiale magasin tienda loja магазин""");
    private static final Set<String> PRODUCT_WORDS = Label.spellings("""
            product products item sku article material 商品 产品 货品 物料 单品 品名 货号 artikel produkt produit producto produto
            товар""");
    private static final Set<String> STORE = withIdentifiers(STORE_WORDS);
    private static final Set<String> PRODUCT = withIdentifiers(PRODUCT_WORDS);
    private static final Set<String> QUANTITY = Label.spellings("""
            actual actuals actualsales actualunits actualdemand actualqty actualquantity quantity qty units unitssold
            soldunits salesunits unitsales quantitysold qtysold soldqty salesqty salesquantity salesvolume volume demand sold
            销量 销售量 销售数量 数量 实际 实际销量 实际销售 实际销售量 需求 需求量 货量 件数 menge quantité cantidad quantidade количество""");
    private static final Set<String> QUANTITY_WORDS =
            Label.spellings("actual actuals quantity qty units volume demand sold pcs pieces 销量 数量 销售量 实际");
    private static final Set<String> SALES_WORDS = Label.spellings("sales sale 销售");
    private static final Set<String> MONEY =
            Label.spellings("revenue takings turnover amount value usd eur gbp cny rmb dollars 销售额 金额 营业额 收入 umsatz");
    private static final Set<String> FORECAST = Label.spellings("""
            forecast forecasts forecasted fcst predicted prediction projected expected 预测 预估 预计 prognose прогноз""");
    private static final Set<String> FORECAST_EXACT = Label.spellings("""
            forecast forecasts fcst forecastunits forecastsales salesforecast forecastqty forecastquantity demandforecast
            forecastdemand predicted prediction plan planned 预测 预测销量 预测量 预测值 销量预测 预测数量 计划销量""");
    /** A header with one of these is about a role's column, and is not that column. */
    private static final Set<String> ASIDES = Label.spellings("""
            type category group class size price cost manager person rep channel region address error accuracy count flag
            rate percent stock inventory hand transit returned tax margin discount average avg id code no number
            类别 类型 分类 单价 价格 误差 库存 地址 区域 率 面积 销售员""");

    private static final Set<String> CALENDAR =
            Label.spellings("year quarter month week weekday day dayofweek dow weeknumber weekno 年 年份 季度 月 月份 周 星期");

    private Vocabulary() {}

    private static Set<String> withIdentifiers(Set<String> words) {
        return words.stream()
                .flatMap(word -> Stream.of(
                                "", "id", "no", "nbr", "num", "number", "code", "name", "编号", "编码", "代码", "名称", "名")
                        .flatMap(identifier -> Stream.of(word + identifier, identifier + word)))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Whether the header is a usual name for the role's column. */
    public static boolean names(Role role, Label header) {
        return score(role, header) == EXACT;
    }

    /** Higher is better. */
    static int score(Role role, Label header) {
        return switch (role) {
            case DATE -> header.is(DATE) ? EXACT : header.mentions(DATE_WORDS) ? MENTIONED : NO_MATCH;
            case STORE -> nameScore(header, STORE, STORE_WORDS);
            case PRODUCT -> nameScore(header, PRODUCT, PRODUCT_WORDS);
            case ACTUAL -> actualScore(header);
            case FORECAST -> header.mentions(MONEY) ? NO_MATCH : plainScore(header, FORECAST_EXACT, FORECAST);
        };
    }

    private static int nameScore(Label header, Set<String> exact, Set<String> words) {
        boolean measure = header.mentions(QUANTITY_WORDS) || header.mentions(SALES_WORDS) || header.mentions(MONEY);
        return measure && !header.is(exact) ? NO_MATCH : plainScore(header, exact, words);
    }

    private static int plainScore(Label header, Set<String> exact, Set<String> words) {
        if (header.is(exact)) {
            return EXACT;
        }
        return header.mentions(words) && !header.mentions(ASIDES) ? MENTIONED : NO_MATCH;
    }

    private static int actualScore(Label header) {
        if (header.mentions(FORECAST) || header.mentions(ASIDES)) {
            return NO_MATCH;
        }
        if (header.mentions(MONEY)) {
            return TAKINGS;
        }
        int quantity = plainScore(header, QUANTITY, QUANTITY_WORDS);
        if (quantity != NO_MATCH) {
            return quantity;
        }
        return header.is(SALES_WORDS) ? SALES : header.mentions(SALES_WORDS) ? SALES - 1 : NO_MATCH;
    }

    /** Whether a sheet's name or title, or a row's label, says that its quantities are forecasts and not actuals. */
    static boolean saysForecast(Label label) {
        return (label.mentions(FORECAST) || label.is(FORECAST_EXACT)) && !saysActual(label);
    }

    static boolean saysActual(Label label) {
        return label.mentions(Set.of("actual", "actuals", "实际"));
    }

    static boolean isCalendarPart(Label header) {
        return header.is(CALENDAR);
    }
}
