package lexmapf.text;

import java.util.Locale;
import java.util.Set;

/** What programs write into a cell that has no number. */
final class MissingValues {
  /** Of Excel, LibreOffice and Google Sheets, in the languages that rename them most often. */
  private static final Set<String> SPREADSHEET_ERRORS =
      words(
          "#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #CALC! #FIELD! #BLOCKED!"
              + " #CONNECT! #BUSY! #UNKNOWN! #PYTHON! #GETTING_DATA #ERROR! #NV #BEZUG! #WERT!"
              + " #ZAHL! #ÜBERLAUF! #VALEUR! #NOM? #NOMBRE! #NUL! #N/D #¡REF! #¡VALOR! #¡DIV/0!"
              + " #¿NOMBRE? #¡NUM! #¡NULO! #VALOR! #NOME? #NÚM! #RIF! #VALORE! #N/B #VERW! #WAARDE!"
              + " #DEEL/0! #NAAM? #GETAL! #N/D! #ADR! #ARG! #Н/Д #ССЫЛКА! #ЗНАЧ! #ДЕЛ/0! #ИМЯ?"
              + " #ЧИСЛО!");

  private static final Set<String> OTHERS =
      words("INF INFINITY ∞ NAN NA N/A <NA> NULL NONE - -- X @");

  private MissingValues() {}

  static boolean isSpreadsheetError(String text) {
    return SPREADSHEET_ERRORS.contains(text) || (text.startsWith("Err:5") && text.length() == 7);
  }

  /** Whether a cell stands for infinity or for no value. */
  static boolean contains(String text) {
    boolean signed = text.length() > 1 && (text.charAt(0) == '-' || text.charAt(0) == '+');
    return OTHERS.contains(text.substring(signed ? 1 : 0).toUpperCase(Locale.ROOT))
        || isSpreadsheetError(text);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
