"""Charts as SVG, in one style for pages and PDFs.

A page may have ten, whose figures change with every review. Vega-Lite takes 30 ms over each.
"""
