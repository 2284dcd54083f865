/** In TeX's points. At the default width in pixels, a picture fits the text of the article class. */
export const POINTS_PER_PIXEL = 0.71;
export const PAPER_WIDTH = 480;
