/** The attributes that Graphviz defines for drawing, and whose values can be or hold numbers. */
const DRAWING = new Set(
  `area arrowsize bb bgcolor center charset color colorscheme comment concentrate constraint damping decorate defaultdist
  dim dimen dir distortion dpi edgetooltip epsilon esep fillcolor fixedsize fontcolor fontname fontsize gradientangle
  group head_lp headclip headport headtooltip height href id inputscale k key label_scheme labelangle labeldistance
  labelfloat labelfontcolor labelfontsize labeltooltip landscape layer len levels levelsgap lhead lheight lp ltail
  lwidth margin maxiter mclimit mindist minlen newrank nodesep normalize nslimit nslimit1 ordering orientation overlap
  overlap_scaling pack pad page pencolor penwidth peripheries pin pos quantum rank ranksep ratio rects regular
  repulsiveforce resolution root rotate rotation samehead sametail samplepoints scale searchsize sep shape showboxes
  sides size skew sortv splines start style tail_lp tailclip tailport tailtooltip tooltip url vertices viewport
  voro_margin width xdotversion xlp z`.split(/\s+/),
);

/**
 * `name` must be in lower case. `weight` and the labels are not drawing attributes here, since people put amounts in
 * them.
 */
export function isDrawingAttribute(name: string): boolean {
  return DRAWING.has(name);
}
