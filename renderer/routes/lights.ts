// The colours in which routes are lit.
export const LIGHTS = {
  route: '#3f95ec',
  other: '#a873e0',
  shunting: '#a873e0',
  overlap: '#f0a020',
  flank: '#0b8a5f',
  standing: '#9aa7b6',
};
