package lexmapf.format;

import lexmapf.text.Source;

/** Where files come from. */
public interface Opener {
  /** The local disk. It is no lambda, whose set-up would slow the solver's start. */
  Opener LOCAL =
      new Opener() {
        @Override
        public Source open(String file) {
          return Source.read(file);
        }
      };

  Source open(String file);
}
