import type { JSX } from 'preact';
import { capitalised } from '../../../src/model/capitalised.js';
import type { Scene } from '../../../src/model/scene.js';
import { type AnalysisLayer, type AnalysisView, analysisView } from '../../state.js';
import { deformedShapes } from '../analysis/deformation.js';
import { Choice } from './choice.js';

const LAYERS: readonly AnalysisLayer[] = ['axes', 'meshes', 'offsets', 'supports'];

export function AnalysisControls({ scene }: { readonly scene: Scene }): JSX.Element | null {
  const view = analysisView.value;
  if (!view) return null;
  const set = (change: Partial<AnalysisView>): void => {
    analysisView.value = { ...view, ...change };
  };
  const toggle = (layer: AnalysisLayer): void =>
    set({ layers: LAYERS.filter((one) => view.layers.includes(one) !== (one === layer)) });
  return (
    <fieldset class="stage-bar" aria-label="Analysis model">
      {LAYERS.map((layer) => (
        <button type="button" key={layer} aria-pressed={view.layers.includes(layer)} onClick={() => toggle(layer)}>
          {capitalised(layer)}
        </button>
      ))}
      <Choice
        label="Loads"
        none="No loads"
        options={Object.keys(scene.loads ?? {}).map((name) => [name, `Loads: ${name}`])}
        value={view.loads}
        onChange={(loads) => set({ loads })}
      />
      <Choice
        label="Contours"
        none="No contours"
        options={scene.contourFields?.map(({ id, label }) => [id, label]) ?? []}
        value={view.contours}
        onChange={(contours) => set({ contours })}
      />
      <Choice
        label="Deformed shape"
        none="Undeformed"
        options={[
          ...Object.keys(scene.modeShapes ?? {}).map((name): [string, string] => [name, `Mode: ${name}`]),
          ...[...deformedShapes(scene).keys()].map((name): [string, string] => [name, `Deformed: ${name}`]),
        ]}
        value={view.deformed}
        onChange={(deformed) => set({ deformed })}
      />
      {view.deformed !== null && (
        <input
          type="range"
          aria-label="Scale of the deformed shape"
          title="Scale of the deformed shape"
          min={-3}
          max={3}
          step={0.5}
          value={Math.log2(view.exaggeration)}
          onInput={({ currentTarget }) => set({ exaggeration: 2 ** currentTarget.valueAsNumber })}
        />
      )}
    </fieldset>
  );
}
