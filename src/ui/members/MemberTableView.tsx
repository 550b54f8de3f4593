import { Ban, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { MemberRow, MemberTable } from '../../kotlin/service';
import { InlineCode, Message } from '../common/Code';
import { pointing, type SourceLinks } from '../why/source-links';
import '../why/why.css';
import './members.css';

export function MemberTableView({ table, links }: { table: MemberTable; links?: SourceLinks }): ReactElement {
  const { type, declaration, java, meanings, rows, unaffected } = table;
  return (
    <section className="why" aria-label={`Members of ${type}`}>
      <h2 className="members-type">
        <InlineCode code={type} />
      </h2>
      <div>
        <p>
          <Message text={meanings.join(' ')} />
        </p>
        <p className="muted">
          In Java: <code>{java}</code>
        </p>
      </div>
      {rows.length > 0 ? (
        <table className="members-table">
          <thead>
            <tr>
              <th scope="col">
                Declared in <InlineCode code={declaration} />
              </th>
              <th scope="col">
                Seen through <InlineCode code={type} />
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <Row key={i} row={row} links={links} />
            ))}
          </tbody>
        </table>
      ) : (
        <p className="muted">
          {unaffected.length > 0
            ? 'None of its members depends on a type argument.'
            : 'It has no members beyond those that every value has.'}
        </p>
      )}
      {unaffected.length > 0 && (
        <p className="muted">
          <Message text={`The same for every type argument: ${unaffected.map((name) => `\`${name}\``).join(', ')}.`} />
        </p>
      )}
    </section>
  );
}

function Row({ row, links }: { row: MemberRow; links?: SourceLinks }): ReactElement {
  const { declared, signature, access, note, at, current } = row;
  return (
    <tr data-access={access} aria-current={current} {...pointing(at, links)}>
      <th scope="row">
        <InlineCode code={declared} />
      </th>
      <td>
        <InlineCode code={signature} />
        {note && (
          <p className="members-note">
            {access === 'blocked' ? <Ban /> : <TriangleAlert />}
            <span>
              <Message text={note} />
            </span>
          </p>
        )}
      </td>
    </tr>
  );
}
