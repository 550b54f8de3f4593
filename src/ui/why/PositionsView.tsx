import type { ReactElement } from 'react';
import type { Positions, PositionUse } from '../../kotlin/service';
import { InlineCode, Message } from '../common/Code';
import { VarianceBadge } from '../common/VarianceBadge';
import { POSITION_NAMES } from './position-names';
import { LineLink, pointing, type SourceLinks } from './source-links';
import './why.css';

export function PositionsView({ positions, links }: { positions: Positions; links?: SourceLinks }): ReactElement {
  const { parameter, owner, summary, uses } = positions;
  return (
    <section className="why" aria-label="Positions">
      <h2 className="why-heading">
        Where <code>{owner}</code> uses <code>{parameter}</code>
      </h2>
      <p>
        <Message text={summary} />
      </p>
      {uses.length > 0 && (
        <ul className="why-cards">
          {uses.map((use, i) => (
            <Use key={i} use={use} links={links} />
          ))}
        </ul>
      )}
    </section>
  );
}

function Use({ use, links }: { use: PositionUse; links?: SourceLinks }): ReactElement {
  const { position, code, at, trace, exemption, conflicts } = use;
  return (
    <li data-conflict={conflicts} {...pointing(at, links)}>
      <div className="why-card-head">
        <InlineCode code={code} />
        {exemption ? (
          <span className="why-tag">doesn’t count</span>
        ) : (
          <VarianceBadge variance={position} label={POSITION_NAMES[position]} />
        )}
      </div>
      <p className="muted">
        {conflicts && <strong className="why-fails">Not allowed here. </strong>}
        <Message text={exemption ?? trace} /> <LineLink at={at} links={links} />
      </p>
    </li>
  );
}
