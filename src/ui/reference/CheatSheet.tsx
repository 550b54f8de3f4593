import { useEffect, useRef, type ReactElement } from 'react';
import reference from 'virtual:course/reference';
import { splitSections, type Section } from '../../course/prose';
import { usePageTitle } from '../common/navigation';
import { Prose } from '../course/Prose';
import { Example } from './Example';
import { referenceHref } from './reference-links';
import { Search } from './Search';

const [lead, ...sections] = splitSections(reference.cheatSheet.body);

export function isSection(path: string): boolean {
  return sections.some(({ anchor }) => anchor === path);
}

function SheetSection({ title, blocks, isTarget }: Section & { isTarget: boolean }): ReactElement {
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isTarget) return;
    // After the frame in which the app scrolls each new page to its top.
    const frame = requestAnimationFrame(() => element.current?.scrollIntoView());
    return () => cancelAnimationFrame(frame);
  }, [isTarget]);
  return (
    <section ref={element} className="card reference-section" data-target={isTarget}>
      <h2>{title}</h2>
      <Prose blocks={blocks} Kotlin={Example} />
    </section>
  );
}

export function CheatSheet({ target }: { target: string }): ReactElement {
  usePageTitle('Reference');
  return (
    <div className="page reference">
      <header>
        <h1>{reference.cheatSheet.title}</h1>
        <Prose blocks={lead.blocks} />
      </header>
      <Search key={target}>
        <div className="reference-sections">
          {sections.map((section) => (
            <SheetSection key={section.anchor} {...section} isTarget={section.anchor === target} />
          ))}
        </div>
        <section className="card reference-section reference-index">
          <h2>Compiler messages</h2>
          <ul>
            {reference.diagnostics.map(({ code, title }) => (
              <li key={code}>
                <a href={referenceHref(code)}>{title}</a>
                <span className="reference-code muted">{code}</span>
              </li>
            ))}
          </ul>
        </section>
      </Search>
    </div>
  );
}
