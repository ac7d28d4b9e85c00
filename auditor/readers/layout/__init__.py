"""From what is drawn on pages to rows of text, for digital and scanned pages alike.

On each page, fractions and roots are collapsed first (`equations`), ruled tables take their text (`ruled`), and the
rest is put into lines and cells (`lines`, `cells`) and searched for unruled tables (`aligned`). Then the pages are
compared, to drop running headers (`furniture`) and to follow tables from one page to the next.
"""

from auditor.readers.layout.rows import rows_of

__all__ = ["rows_of"]
