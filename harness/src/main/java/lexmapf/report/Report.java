package lexmapf.report;

import lexmapf.analysis.Analysis;
import lexmapf.page.Page;
import lexmapf.store.ResultsFolder;
import lexmapf.store.Snapshot;

/** Writes a results folder's report. It takes no lock, so a sweep may be running there. */
public final class Report {
  private static final String PAGE = "report/index.html";

  private Report() {}

  /** Writes the report for the sweep's own time limit, and returns where it is. */
  public static String write(ResultsFolder folder) {
    return write(folder, Analysis.of(folder, Snapshot.read(folder)));
  }

  public static String write(ResultsFolder folder, Analysis analysis) {
    return folder.publish(PAGE, render(folder, analysis));
  }

  public static byte[] render(ResultsFolder folder, Analysis analysis) {
    return Page.render("report", ReportData.of(folder, analysis));
  }
}
