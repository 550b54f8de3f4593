import { SquareArrowOutUpRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { KotlinBlock } from '../../course/content';
import { Button } from '../common/Button';
import { CodeBlock } from '../common/Code';
import { openInPlayground } from '../playground/open-in-playground';

export function Example({ code, program }: KotlinBlock): ReactElement {
  return (
    <div className="reference-example">
      <CodeBlock code={code} />
      <Button size="small" variant="quiet" onClick={() => openInPlayground(program)}>
        <SquareArrowOutUpRight /> Open in the playground
      </Button>
    </div>
  );
}
