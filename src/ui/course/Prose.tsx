import type { ComponentType, ReactElement } from 'react';
import type { Block, Inline, KotlinBlock } from '../../course/content';
import { CodeBlock, InlineCode } from '../common/Code';
import './Prose.css';

interface Parts {
  Code?: ComponentType<{ code: string }>;
  Kotlin?: ComponentType<KotlinBlock>;
}

function Inlines({ inlines, Code = InlineCode }: { inlines: Inline[] } & Parts): ReactElement {
  const draw = (inline: Inline, key: number): ReactElement | string => {
    if (typeof inline === 'string') return inline;
    if (inline.kind === 'code') return <Code key={key} code={inline.code} />;
    const children = inline.children.map(draw);
    if (inline.kind !== 'link') return <inline.kind key={key}>{children}</inline.kind>;
    return (
      <a key={key} href={inline.href} rel="noreferrer">
        {children}
      </a>
    );
  };
  return <>{inlines.map(draw)}</>;
}

function ProseBlock({ block, Code, Kotlin = CodeBlock }: { block: Block } & Parts): ReactElement {
  const draw = (inlines: Inline[]): ReactElement => <Inlines inlines={inlines} Code={Code} />;
  const drawAll = (Tag: 'li' | 'th' | 'td', runs: Inline[][]): ReactElement[] =>
    runs.map((inlines, index) => <Tag key={index}>{draw(inlines)}</Tag>);
  switch (block.kind) {
    case 'paragraph':
      return <p>{draw(block.children)}</p>;
    case 'heading':
      return <h2>{draw(block.children)}</h2>;
    case 'list':
      return block.ordered ? <ol>{drawAll('li', block.items)}</ol> : <ul>{drawAll('li', block.items)}</ul>;
    case 'kotlin':
      return <Kotlin {...block} />;
    case 'table':
      return (
        <table>
          <thead>
            <tr>{drawAll('th', block.header)}</tr>
          </thead>
          <tbody>
            {block.rows.map((row, index) => (
              <tr key={index}>{drawAll('td', row)}</tr>
            ))}
          </tbody>
        </table>
      );
  }
}

/** Text from `lessons/`. `Code` and `Kotlin` replace the way in which inline code and code blocks are drawn. */
export function Prose({ blocks, ...parts }: { blocks: Block[] } & Parts): ReactElement {
  return (
    <div className="prose">
      {blocks.map((block, index) => (
        <ProseBlock key={index} block={block} {...parts} />
      ))}
    </div>
  );
}
