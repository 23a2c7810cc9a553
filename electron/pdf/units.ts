export const POINTS_PER_MM = 72 / 25.4;
/** The longest side that PDF viewers accept. */
export const MAX_PAGE_POINTS = 14_400;
