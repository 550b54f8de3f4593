import { memo, type ReactElement } from 'react';
import type { Diagram, DiagramView, VarianceSwitch } from '../../kotlin/service';
import { VarianceShape, type VarianceName } from '../common/VarianceBadge';
import { replaceSpan } from '../workspace/actions';
import { selectCanEdit, useWorkspace } from '../workspace/store';
import { Choice } from './Choice';
import { pin, select, selectIsCurrent, useDiagram } from './diagram-store';

interface ViewControlsProps extends Pick<Diagram, 'view' | 'subjects' | 'subject'> {
  concealed: boolean;
}

const VIEW_NAMES: Record<DiagramView, string> = {
  variance: 'Variance',
  projections: 'Projections',
  classes: 'Classes',
};
const VARIANCES: readonly VarianceName[] = ['out', 'invariant', 'in'];

/** What the diagram shows. */
export const ViewControls = memo(function ViewControls({
  view,
  subjects,
  subject,
  concealed,
}: ViewControlsProps): ReactElement | null {
  if (subjects.length === 0) return null;
  const views = (Object.keys(VIEW_NAMES) as DiagramView[]).map((value) => ({
    value,
    content: VIEW_NAMES[value],
    disabled: concealed && value === 'projections',
  }));
  return (
    <div className="diagram-row">
      <Choice label="View" options={views} value={view} onChange={(chosen) => select({ view: chosen })} />
      {view !== 'classes' && subjects.length > 1 && (
        <select
          className="input diagram-subject"
          aria-label="Generic type"
          value={subject}
          onChange={({ target }) => pin({ subject: target.value, slot: undefined })}
        >
          {subjects.map(({ name, label }) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      )}
    </div>
  );
});

/** Which type parameter varies, and how it is declared. */
export function ParameterControls({
  diagram,
  concealed,
}: {
  diagram: Diagram;
  concealed: boolean;
}): ReactElement | null {
  const canEdit = useWorkspace(selectCanEdit);
  const { view, slots, slot, subject } = diagram;
  const declared = canEdit && !concealed ? diagram.switch : undefined;
  if (view === 'classes' || (slots.length < 2 && !declared)) return null;

  function redeclare({ modifier }: VarianceSwitch, variance: VarianceName): void {
    // The span is only good for the text that the diagram was made from.
    if (selectIsCurrent(useDiagram.getState())) replaceSpan(modifier, variance === 'invariant' ? '' : `${variance} `);
  }

  return (
    <div className="diagram-row">
      {slots.length > 1 && (
        <div className="diagram-field">
          <span className="muted">Vary</span>
          <Choice
            label="Type argument that varies"
            options={slots.map((name, value) => ({ value, content: name }))}
            value={slot}
            onChange={(chosen) => pin({ subject, slot: chosen })}
          />
        </div>
      )}
      {declared && (
        <div className="diagram-field">
          <span className="muted">
            Declare <code>{declared.parameter}</code> as
          </span>
          <Choice
            label={`Variance of ${declared.parameter} in ${declared.owner}`}
            options={VARIANCES.map((value) => ({
              value,
              content: (
                <>
                  <VarianceShape variance={value} />
                  {value}
                </>
              ),
            }))}
            value={declared.variance}
            onChange={(variance) => redeclare(declared, variance)}
          />
        </div>
      )}
    </div>
  );
}
