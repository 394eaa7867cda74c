package org.sidestock.io.export;

import java.util.List;
import org.sidestock.text.Message;

/** The layouts to start from. docs/erp.md says what each was checked against. */
public enum ReadyLayout {
    PLAIN("layout.plain", "layout.plainHelp"),
    ODOO("layout.odoo", "layout.odooHelp"),
    ERPNEXT("layout.erpnext", "layout.erpnextHelp");
    private final String labelKey;
    private final String helpKey;

    ReadyLayout(String labelKey, String helpKey) {
        this.labelKey = labelKey;
        this.helpKey = helpKey;
    }

    public Message label() {
        return Message.of(labelKey);
    }
    /** What the user must fill in. */
    public Message help() {
        return Message.of(helpKey);
    }

    public CsvLayout layout() {
        return switch (this) {
            case PLAIN -> CsvLayout.parse("reference,type,from,to,product,productName,units,value,orderBy,arrives");
            case ODOO ->
                documents(
                        CsvField.of(CsvColumn.REFERENCE, "origin"),
                        CsvField.constant("picking_type_id", "Internal Transfers"),
                        CsvField.constant("location_id", "{from}/Stock"),
                        CsvField.constant("location_dest_id", "{to}/Stock"),
                        CsvField.constant("scheduled_date", "{orderBy} 12:00:00"),
                        CsvField.of(CsvColumn.PRODUCT, "move_ids/product_id"),
                        CsvField.of(CsvColumn.PRODUCT_NAME, "move_ids/name"),
                        CsvField.of(CsvColumn.UNITS, "move_ids/product_uom_qty"),
                        CsvField.constant("move_ids/location_id", "{from}/Stock")
                                .onEveryRow(),
                        CsvField.constant("move_ids/location_dest_id", "{to}/Stock")
                                .onEveryRow());
            case ERPNEXT ->
                documents(
                        CsvField.of(CsvColumn.REFERENCE, "title"),
                        CsvField.constant("naming_series", "MAT-MR-.YYYY.-"),
                        CsvField.constant("material_request_type", "Material Transfer"),
                        CsvField.constant("company", ""),
                        CsvField.of(CsvColumn.DATE, "transaction_date"),
                        CsvField.of(CsvColumn.PRODUCT, "items.item_code"),
                        CsvField.of(CsvColumn.UNITS, "items.qty"),
                        CsvField.of(CsvColumn.ARRIVES, "items.schedule_date"),
                        CsvField.constant("items.from_warehouse", "{from}").onEveryRow(),
                        CsvField.constant("items.warehouse", "{to}").onEveryRow(),
                        CsvField.constant("items.uom", "Nos").onEveryRow(),
                        CsvField.constant("items.stock_uom", "Nos").onEveryRow(),
                        CsvField.constant("items.conversion_factor", "1").onEveryRow());
        };
    }
    /** Both systems start a new document at each row that fills any of the document's own fields. */
    private static CsvLayout documents(CsvField... fields) {
        return new CsvLayout(List.of(fields), CsvFormat.DEFAULT.with(CsvFormat.Part.ENCODING, "utf-8"), false, true);
    }
}
