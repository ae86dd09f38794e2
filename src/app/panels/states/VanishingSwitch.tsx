import { set, useStatesSettings } from './settings.ts';

export function VanishingSwitch() {
  const shown = useStatesSettings((settings) => settings.showVanishing);
  return (
    <label className="vanishing-switch" title="Markings in which immediate transitions fire, so that no time passes">
      <input type="checkbox" checked={shown} onChange={({ target }) => set({ showVanishing: target.checked })} />
      <span>Vanishing</span>
    </label>
  );
}
