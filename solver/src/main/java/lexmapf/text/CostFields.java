package lexmapf.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import lexmapf.problem.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the costs in one table. The table must keep to one decimal mark, and a mark that might part
 * thousands, as in a quoted {@code 1,250}, counts only if another number shows what it means.
 */
public final class CostFields {
  private final Rows rows;
  private final Decimal number = new Decimal();
  private byte mark;
  private boolean markIsDecimal;
  private @Nullable BadInputException doubt;

  public CostFields(Rows rows) {
    this.rows = rows;
  }

  /** One cost that was given outside a file, where {@code what} names the place. */
  public static BigDecimal parse(String what, String text) {
    byte[] bytes = text.strip().getBytes(StandardCharsets.UTF_8);
    Decimal number = new Decimal();
    if (!number.parse(bytes, 0, bytes.length) || number.isNegative() || number.mark() == ',') {
      throw new BadInputException(
          what + ": " + Messages.quote(text) + " is no cost: give a number such as 0, 2 or 0.5");
    }
    return BigDecimal.valueOf(number.mantissa(), number.scale());
  }

  /** Adds a field of the current row to a column. */
  public void read(int field, CostColumn column) {
    if (!tryRead(field, column)) {
      throw rows.error(fault(field));
    }
  }

  /** Returns false if the field is no cost. */
  public boolean tryRead(int field, CostColumn column) {
    if (!parseField(field)) {
      return false;
    }
    column.add(number.mantissa(), number.scale(), rows.line());
    return true;
  }

  /** Passes over an unused field. Returns false unless it is a number, infinite or missing. */
  public boolean trySkip(int field) {
    return parseField(field) || rows.isNumber(field) || rows.isMissingValue(field);
  }

  /** Why a field is no cost. */
  public String fault(int field) {
    if (rows.isEmpty(field)) {
      return "column " + (field + 1) + " is empty";
    }
    return describe(field) + (rows.isNumber(field) ? " is negative" : " is not a number");
  }

  /** Ends the table. */
  public void finish() {
    if (doubt != null && !markIsDecimal) {
      throw doubt;
    }
  }

  private boolean parseField(int field) {
    if (!number.parse(rows.source().bytes(), rows.start(field), rows.end(field))
        || number.isNegative()) {
      return false;
    }
    if (number.mark() != 0) {
      checkMark(field);
    }
    return true;
  }

  private void checkMark(int field) {
    if (mark != 0 && mark != number.mark()) {
      throw rows.error(
          describe(field)
              + " has another decimal mark than earlier costs: use only points or only commas");
    }
    mark = number.mark();
    byte usual = (byte) (rows.separator() == ';' ? ',' : '.');
    if (mark == usual || !number.couldBeGrouped()) {
      markIsDecimal = true;
    } else if (doubt == null) {
      doubt =
          rows.error(
              describe(field)
                  + " could be a decimal or thousands: drop the mark, or add a fourth decimal place");
    }
  }

  private String describe(int field) {
    return "the cost " + Messages.quote(rows.word(field)) + " in column " + (field + 1);
  }
}
