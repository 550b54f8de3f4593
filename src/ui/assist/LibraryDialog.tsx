import type { ReactElement } from 'react';
import type { LibraryDeclaration } from '../../kotlin/service';
import { CodeBlock } from '../common/Code';
import { Dialog } from '../common/Dialog';
import './assist.css';

export default function LibraryDialog({ name, text, onClose }: LibraryDeclaration & { onClose(): void }): ReactElement {
  return (
    <Dialog title={name} description="As the library declares it, without the bodies." onClose={onClose}>
      <div className="assist-library">
        <CodeBlock code={text} />
      </div>
    </Dialog>
  );
}
