import type { ClassId } from '../../../core/structure/classes/classify.ts';

/** In the order in which they are listed. */
export const CLASS_TERMS: Record<ClassId, { name: string; meaning: string }> = {
  'state-machine': { name: 'State machine', meaning: 'Each firing moves one token: no fork or join.' },
  'marked-graph': { name: 'Marked graph', meaning: 'One arc in and one out at every place.' },
  'weighted-t-system': { name: 'Weighted T-system', meaning: 'A marked graph whose arcs may carry batches.' },
  'free-choice': { name: 'Free choice', meaning: 'Rivals for a place need nothing but that place.' },
  'extended-free-choice': { name: 'Extended free choice', meaning: 'Rivals for a place have the same input places.' },
  'equal-conflict': { name: 'Equal conflict', meaning: 'Rivals take the same tokens, batches allowed.' },
  'limited-choice': { name: 'Limited choice', meaning: 'Each choice is free, or settled by inhibitor arcs.' },
  simple: { name: 'Simple', meaning: 'No transition has two shared input places.' },
  'mono-t-semiflow': { name: 'Mono-T-semiflow', meaning: 'Always bounded; one cycle of all transitions.' },
  dssp: { name: 'DSSP', meaning: 'Free-choosing processes joined by buffers.' },
  'open-processes': { name: 'Open processes', meaning: 'A DSSP with private buffers on no circuit.' },
  conservative: { name: 'Conservative', meaning: 'Every place is in a P-semiflow.' },
  consistent: { name: 'Consistent', meaning: 'Every transition is in a T-semiflow.' },
  'structurally-bounded': { name: 'Structurally bounded', meaning: 'Bounded from any initial marking.' },
};
