import { useEffect, type ReactElement } from 'react';
import type { Block } from '../../course/content';
import { InlineCode } from '../common/Code';
import { Prose } from '../course/Prose';
import { setHighlight } from '../workspace/actions';
import { useWorkspace } from '../workspace/store';
import { moveAmongMentions, shareTabStop } from './mention-keys';

/** Two owners, since a tapped type stays lit when the focus goes to the code. */
const POINTER = 'lesson-pointer';
const KEYBOARD = 'lesson-keyboard';
const TYPE = /^\(*([A-Z]\w*)\??(?:<.*>\??|\) -> .*)?$/;

/** A type that the code uses lights up there, and in the diagram, when it is pointed at, tapped or focused. */
function Mention({ code }: { code: string }): ReactElement {
  const name = TYPE.exec(code)?.[1];
  const isInCode = useWorkspace((state) => name !== undefined && new RegExp(`\\b${name}\\b`).test(state.text));
  const isLit = useWorkspace((state) =>
    [POINTER, KEYBOARD].some((owner) => state.highlights[owner]?.typeNames?.[0] === code),
  );
  if (!isInCode) return <InlineCode code={code} />;
  return (
    <span
      ref={shareTabStop}
      className="lesson-mention"
      data-lit={isLit}
      onPointerEnter={() => setHighlight(POINTER, { typeNames: [code] })}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setHighlight(POINTER, null)}
      onFocus={({ target }) => target.matches(':focus-visible') && setHighlight(KEYBOARD, { typeNames: [code] })}
      onBlur={() => setHighlight(KEYBOARD, null)}
      onKeyDown={moveAmongMentions}
    >
      <InlineCode code={code} />
    </span>
  );
}

export function LessonText({ blocks }: { blocks: Block[] }): ReactElement {
  useEffect(() => () => [POINTER, KEYBOARD].forEach((owner) => setHighlight(owner, null)), []);
  return <Prose blocks={blocks} Code={Mention} />;
}
