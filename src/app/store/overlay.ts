import { create } from 'zustand';

type Overlay = 'palette' | 'shortcuts' | 'expressions' | 'export' | 'share' | 'gallery' | 'lessons' | 'report';

/** The shell's dialog that is open, if any. */
export const useOverlay = create<{ overlay?: Overlay }>(() => ({}));

export const openOverlay = (overlay: Overlay) => useOverlay.setState({ overlay });
export const closeOverlay = () => useOverlay.setState({ overlay: undefined });
