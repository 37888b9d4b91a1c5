pdfs-no-engine = no TeX engine was found, so there are no PDFs. Print the HTML files from a browser, or upload the .tex files to Overleaf (compiler: XeLaTeX)
    .hint = { $installation }
pdfs-glyphs-in-name = no font has { $characters } in the entry for { $student }, so the PDFs cannot show them
    .hint = { $advice }
pdfs-glyphs-in-text = no font has { $characters } in the sheet's text, so the PDFs cannot show them
    .hint = { $advice }
