doctor-engines = Engines:
doctor-not-found = not found
doctor-without-engine = HTML, Moodle and Canvas files need no engine, and work.
doctor-pdfs = PDFs with { $engine }:
doctor-works = works, with its fonts
doctor-no-font = no font has { $characters }
doctor-all-well = Nothing needs installing.
doctor = not every language can be typeset
