import { useEffect, type ReactElement } from 'react';
import type { Block } from '../../course/content';
import { InlineCode } from '../common/Code';
import { Prose } from '../course/Prose';
import { setHighlight } from '../workspace/actions';
import { useWorkspace } from '../workspace/store';

const OWNER = 'lesson-text';
const TYPE = /^\(*([A-Z]\w*)\??(?:<.*>\??|\) -> .*)?$/;

/** A type that the code uses lights up there, and in the diagram, while it is pointed at or after it is tapped. */
function Mention({ code }: { code: string }): ReactElement {
  const name = TYPE.exec(code)?.[1];
  const isInCode = useWorkspace((state) => name !== undefined && new RegExp(`\\b${name}\\b`).test(state.text));
  const isLit = useWorkspace((state) => state.highlights[OWNER]?.typeNames?.[0] === code);
  if (!isInCode) return <InlineCode code={code} />;
  return (
    <span
      className="lesson-mention"
      data-lit={isLit}
      onPointerEnter={() => setHighlight(OWNER, { typeNames: [code] })}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setHighlight(OWNER, null)}
    >
      <InlineCode code={code} />
    </span>
  );
}

export function LessonText({ blocks }: { blocks: Block[] }): ReactElement {
  useEffect(() => () => setHighlight(OWNER, null), []);
  return <Prose blocks={blocks} Code={Mention} />;
}
